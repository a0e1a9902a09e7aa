import { isNode } from '@taskwire/core/internal-helpers'
import { Bundle, isInBrowser } from './bundle-source.js'

/** The text of runtime.js, which the build puts into the library for browsers. */
declare const TASKWIRE_BROWSER_RUNTIME: string

/** A worker may be started again at any time, so these are never revoked. */
const urls = /* @__PURE__ */ new Map<string, string>()

/** Node cannot import a `blob:` URL. */
const urlOf = (text: string): string => {
  const url =
    urls.get(text) ??
    (isInBrowser()
      ? URL.createObjectURL(new Blob([text], { type: 'text/javascript' }))
      : `data:text/javascript,${encodeURIComponent(text)}`)
  urls.set(text, url)
  return url
}

/** Where a page that is one file has runtime.js. */
export const embeddedRuntime = (): string => (isNode ? '' : urlOf(TASKWIRE_BROWSER_RUNTIME))

/** The source of a worker whose bundle is `text`, an ES module that imports only Node's own modules. */
export const fromText = (text: string): Bundle =>
  new Bundle(isInBrowser() ? `${embeddedRuntime()}#${urlOf(text)}` : urlOf(text), {
    type: 'module',
  })
