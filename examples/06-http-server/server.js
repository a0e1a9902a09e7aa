// server.js
import { createServer } from 'node:http'
import { Cluster } from 'taskwire'

const STATUSES = { ERR_QUEUE_FULL: 503, ERR_TIMEOUT: 504 }

const options = { maxQueue: 100, timeout: 30_000 }
const cluster = new Cluster(new URL('./worker.js', import.meta.url), options)

const server = createServer(async (request, response) => {
  const answer = (status, body) => {
    // Once the server is closing, a client must not keep its connection open.
    if (!server.listening) response.setHeader('Connection', 'close')
    response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body))
  }
  const query = new URLSearchParams(request.url.replace(/^[^?]*/, ''))
  if (!/^[1-6]$/.test(query.get('zeros'))) return answer(400, { error: 'zeros must be 1 to 6.' })
  const leaving = new AbortController()
  response.on('close', () => leaving.abort())
  try {
    const api = cluster.with({ signal: leaving.signal })
    answer(200, await api.prove(query.get('text') ?? '', Number(query.get('zeros'))))
  } catch (error) {
    answer(STATUSES[error.code] ?? 500, { error: error.code ?? 'The task failed.' })
  }
})

await cluster.ready
const port = Number(process.env.PORT ?? 8080)
server.listen(port, '127.0.0.1', () =>
  console.log(`Try http://127.0.0.1:${port}/?text=hello&zeros=4`),
)

for (const signal of ['SIGTERM', 'SIGINT']) {
  process.once(signal, () => {
    console.log('Finishing the open requests.')
    server.close(() => cluster.close())
  })
}
