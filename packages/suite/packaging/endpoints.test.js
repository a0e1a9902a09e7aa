import { build } from 'esbuild'
import { expect, it } from 'vitest'
import { FIXTURES } from '../support/scripts.js'

/** Text that only the code of each endpoint has. */
const TRACES = {
  streamEndpoint: /does not start a message|setNoDelay/,
  extensionEndpoint: /taskwireBytes/,
  serviceWorkerEndpoint: /service worker/,
}

const endpointsIn = async (contents, options) => {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: FIXTURES },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    ...options,
  })
  return Object.keys(TRACES).filter((name) => TRACES[name].test(outputFiles[0].text))
}

it.each([
  ['nodeEndpoint', 'node', []],
  ['streamEndpoint', 'node', ['streamEndpoint']],
  ['webSocketEndpoint, sharedWorkerEndpoint, windowEndpoint', 'web', []],
  ['extensionEndpoint', 'web', ['extensionEndpoint']],
  ['serviceWorkerEndpoint', 'web', ['serviceWorkerEndpoint']],
])('a bundle of %s has no other endpoint', async (names, kind, expected) => {
  const contents = `export { ${names} } from 'taskwire/${kind}-endpoint'`
  const platform = kind === 'node' ? 'node' : 'browser'
  expect(await endpointsIn(contents, { platform })).toEqual(expected)
})

it('the files that Node loads for the root entry have none of them', async () => {
  const options = { platform: 'node', treeShaking: false, ignoreAnnotations: true }
  expect(await endpointsIn("export * from 'taskwire'", options)).toEqual([])
})
