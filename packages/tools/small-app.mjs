// The smallest Vite app with a worker, and a server that says what a page fetches from it.

import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const COMLINK = dirname(createRequire(import.meta.url).resolve('comlink/package.json'))

const SHOW = 'add(1, 2).then((sum) => { window.result = { sum, at: performance.now() } })'

const withTaskwire = (Owner) => ({
  'main.js': `import { ${Owner} } from 'taskwire'
    new ${Owner}(new URL('./worker.js', import.meta.url)).proxy.${SHOW}`,
  'worker.js': 'export const add = (a, b) => a + b',
})

const APPS = {
  ProxyWorker: withTaskwire('ProxyWorker'),
  Cluster: withTaskwire('Cluster'),
  Comlink: {
    'main.js': `import { wrap } from 'comlink'
      wrap(new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })).${SHOW}`,
    'worker.js': "import { expose } from 'comlink'\nexpose({ add: (a, b) => a + b })",
  },
}

/** Builds an app with Vite's `build`, and gives the folder of its output. */
export const buildApp = async (build, name, { config, files } = {}) => {
  const root = mkdtempSync(join(tmpdir(), 'taskwire-app-'))
  process.once('exit', () => rmSync(root, { recursive: true, force: true }))
  const html = '<!doctype html><title>app</title><script type="module" src="/main.js"></script>'
  for (const [file, text] of Object.entries({ 'index.html': html, ...APPS[name], ...files })) {
    writeFileSync(join(root, file), text)
  }
  mkdirSync(join(root, 'node_modules'))
  symlinkSync(ROOT, join(root, 'node_modules/taskwire'), 'junction')
  symlinkSync(COMLINK, join(root, 'node_modules/comlink'), 'junction')
  const { vite } = await import(pathToFileURL(join(ROOT, 'dist/node/plugin.js')).href)
  await build({ root, configFile: false, logLevel: 'warn', plugins: [vite()], ...config })
  return join(root, 'dist')
}

/**
 * Serves a built app as a host would: gzipped, and its assets with leave to cache them.
 * @param latencyMs Added to each request.
 * @param bytesPerMs The speed of the one line that all responses share.
 */
export const serveApp = async (folder, { latencyMs = 0, bytesPerMs = Infinity } = {}) => {
  const served = []
  let line = Promise.resolve()
  const server = createServer(async ({ url }, response) => {
    const isAsset = /^\/assets\/[\w.-]+\.js$/.test(url)
    if (!isAsset && url !== '/') return response.writeHead(404).end()
    const body = gzipSync(readFileSync(join(folder, isAsset ? url : 'index.html')), { level: 9 })
    served.push({ url, bytes: body.length })
    await sleep(latencyMs)
    line = line.then(() => sleep(body.length / bytesPerMs))
    await line
    response.writeHead(200, {
      'Content-Type': isAsset ? 'text/javascript' : 'text/html',
      'Content-Encoding': 'gzip',
      'Cache-Control': isAsset ? 'max-age=31536000, immutable' : 'no-cache',
    })
    response.end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const close = () => server.close().closeAllConnections()
  return { url: `http://127.0.0.1:${server.address().port}/`, served, close }
}

/** The app's first result, and the milliseconds from navigation until it came. */
export const firstResult = async (page) =>
  (await page.waitForFunction(() => window.result)).jsonValue()
