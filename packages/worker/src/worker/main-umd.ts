// Part of the UMD file: makes it the runtime when it is loaded as one.

import { isRuntime } from '../parent/backends/web-runtime.umd.js'
import { boot } from './loading/boot.js'
import { loadInBrowser } from './loading/web-loader.js'
import { findScope } from './scope.js'

if (isRuntime) boot(findScope(true), loadInBrowser)
