// server.js
import { createServer } from 'node:http'
import { Cluster } from 'taskwire'
import { measure } from './metrics.js'
import { readTable } from './table.js'

const STATUSES = { BLOCKED: 403, ERR_QUEUE_FULL: 503, ERR_TIMEOUT: 504 }
const BLOCKLIST = process.env.BLOCKLIST ?? new URL('./blocked.txt', import.meta.url)

let table = await readTable(BLOCKLIST)
const cluster = new Cluster(new URL('./worker.js', import.meta.url), {
  setup: (worker) => worker.proxy.load(table),
  maxQueue: Number(process.env.MAX_QUEUE ?? 100),
  timeout: 30_000,
})
const writeMetrics = measure(cluster)

const reload = async () => {
  const old = table
  try {
    table = await readTable(BLOCKLIST)
    await cluster.recycle()
    console.log(`Reloaded ${table.length} texts.`)
  } catch (error) {
    // A worker that dies later must not be given the bad table.
    table = old
    console.log(`Not reloaded: ${error.message}`)
  }
}

const server = createServer(async (request, response) => {
  const answer = (status, body, type = 'application/json') => {
    // Once the server is closing, a client must not keep its connection open.
    if (!server.listening) response.setHeader('Connection', 'close')
    if (status === 503) response.setHeader('Retry-After', '1')
    response.writeHead(status, { 'Content-Type': type })
    response.end(typeof body === 'string' ? body : JSON.stringify(body))
  }
  if (request.url === '/metrics') return answer(200, await writeMetrics(), 'text/plain')
  const query = new URLSearchParams(request.url.replace(/^[^?]*/, ''))
  if (!/^[1-6]$/.test(query.get('zeros'))) return answer(400, { error: 'zeros must be 1 to 6.' })
  const leaving = new AbortController()
  response.on('close', () => leaving.abort())
  try {
    const api = cluster.with({ signal: leaving.signal, group: `${request.headers['x-tenant']}` })
    answer(200, await api.prove(query.get('text') ?? '', Number(query.get('zeros'))))
  } catch (error) {
    answer(STATUSES[error.code] ?? 500, { error: error.code ?? 'The task failed.' })
  }
})

await cluster.ready

let reloading = Promise.resolve()
process.on('SIGHUP', () => {
  reloading = reloading.then(reload)
})
for (const signal of ['SIGTERM', 'SIGINT']) {
  process.once(signal, () => {
    console.log('Finishing the open requests.')
    server.close(() => cluster.close())
  })
}

const port = Number(process.env.PORT ?? 8080)
server.listen(port, '127.0.0.1', () =>
  console.log(`Try http://127.0.0.1:${port}/?text=hello&zeros=4`),
)
