import { pathToFileURL } from 'node:url'

export const RELEASED = 'taskwire 0.1.0'

/** Loads the tool late, so that a cold trial of another library finds none of its modules ready. */
export const importReleased = async () => {
  const { releasedBuild } = await import('../tools/released.mjs')
  return import(pathToFileURL(`${releasedBuild()}/dist/node/index.js`))
}
