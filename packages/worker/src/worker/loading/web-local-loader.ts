import type { Loader } from '../types.js'
import { freshUrl, rootsOfModule } from './roots.js'
import { importModule, loadInline } from './web-modules.js'

export { startLocally } from '../local-worker.js'

export const loadLocally: Loader = async (entry, tools) => {
  if (!('url' in entry)) return loadInline(entry, tools)
  if (entry.type === 'classic') {
    throw new TypeError(
      "In a browser, the backend 'local' runs modules only. Add exports to the file.",
    )
  }
  return rootsOfModule(await importModule(freshUrl(entry.url)))
}
