import { fork, spawn } from 'node:child_process'
import { Socket } from 'node:net'
import { PassThrough } from 'node:stream'
import { parentPort, Worker as Thread } from 'node:worker_threads'
import { connect, ProxyWorker, Worker } from 'taskwire'
import { nodeEndpoint, streamEndpoint } from 'taskwire/node-endpoint'
import { webSocketEndpoint } from 'taskwire/web-endpoint'
import { WebSocket } from 'ws'

for (const target of [new Thread('worker.js'), fork('worker.js'), parentPort, process])
  connect(nodeEndpoint(target))
connect(webSocketEndpoint(new WebSocket('wss://example.com')))
connect(streamEndpoint(new Socket(), { maxMessageBytes: 1024, maxBufferedBytes: 0 }))
connect(streamEndpoint(new PassThrough()))
connect(streamEndpoint({ readable: process.stdin, writable: process.stdout }))
const child = spawn('node')
connect(streamEndpoint({ readable: child.stdout, writable: child.stdin }))
// @ts-expect-error: the two are swapped
streamEndpoint({ readable: child.stdin, writable: child.stdout })
// @ts-expect-error: one direction is not enough
streamEndpoint(child.stdout)
// @ts-expect-error: web streams need Duplex.fromWeb
streamEndpoint(new TransformStream())
const worker = new ProxyWorker(() => fork('worker.js'))
worker.stdout?.pipe(process.stdout)
worker.stdin?.end()
connect(worker.createPort())
new Worker('script.js', { backend: 'process' }).addEventListener('message', ({ data }) => data)
