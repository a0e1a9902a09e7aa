// The entry of the file for `<script>` and `importScripts`: all that runs in a browser.

import '../../worker/src/worker/main-umd.js'

export { mirror } from '@taskwire/events'
export * from '@taskwire/transfer'
export * from '@taskwire/web-endpoint'
export * from './index.js'
