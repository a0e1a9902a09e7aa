// The script of every browser worker that is made from a URL or an inline function.

import { boot } from './loading/boot.js'
import { loadInBrowser } from './loading/web-loader.js'
import { findScope } from './scope.js'

boot(findScope(true), loadInBrowser)
