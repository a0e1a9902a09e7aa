import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join, sep } from 'node:path'

const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.cjs': 'text/javascript',
  '.wasm': 'application/wasm',
}

/** These let a page use shared memory. */
export const ISOLATION_HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
}

/** Serves the files of `folder`, but no hidden ones, to this machine only. */
export const serveFolder = async (folder, { port = 0, isolated = false, headers = {} } = {}) => {
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname)
      // Refuses `..` too. And a page elsewhere cannot reach us by pointing its own name here.
      const isOurs = /^(127\.0\.0\.1|localhost):\d+$/.test(request.headers.host)
      if (!isOurs || /[\\/]\./.test(path)) throw new Error('Refused')
      const file = join(folder, path).replace(/[\\/]$/, `${sep}index.html`)
      const body = await readFile(file)
      const type = TYPES[extname(file)] ?? 'application/octet-stream'
      response.writeHead(200, {
        'Content-Type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
        ...(isolated && ISOLATION_HEADERS),
        ...headers,
      })
      response.end(body)
    } catch {
      response.writeHead(404).end()
    }
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  const close = () => server.close().closeAllConnections()
  return { url: `http://127.0.0.1:${server.address().port}`, close }
}
