// Posts Markdown to a port on loopback for a fixed time, and prints how that went.

import { readFileSync } from 'node:fs'
import { Agent, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { check } from '../workloads.js'
import { pickFiles } from './files.js'
import { render } from './render.js'

const CONNECTIONS = 32
const WARM_UP_MS = 1000
const MEASURE_MS = 2000

const port = Number(process.argv[2])
const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS })
const pages = pickFiles({ count: 200, maxKiB: 32, ending: '.md' }).map((path) => {
  // Decoded as the server will, which drops a byte order mark.
  const markdown = new TextDecoder().decode(readFileSync(path))
  return { markdown, html: render(markdown) }
})

const post = (body) =>
  new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port, method: 'POST', agent }, resolve)
      .on('error', reject)
      .end(body)
  }).then(text)

const loadFor = async (milliseconds) => {
  const start = performance.now()
  const latencies = []
  let sent = 0
  const keepAsking = async () => {
    while (performance.now() - start < milliseconds) {
      const { markdown, html } = pages[sent++ % pages.length]
      const asked = performance.now()
      const answer = await post(markdown)
      latencies.push(performance.now() - asked)
      check(answer === html, 'page')
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, keepAsking))
  const rate = (sent / (performance.now() - start)) * 1000
  return { rate, p99: latencies.sort((a, b) => a - b)[Math.ceil(sent * 0.99) - 1] }
}

await loadFor(WARM_UP_MS)
process.stdout.write(JSON.stringify(await loadFor(MEASURE_MS)))
agent.destroy()
