import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { jobNamed } from '../jobs/job.js'
import { POOLS } from '../pools/libraries.js'

const LOAD = fileURLToPath(new URL('../jobs/http-load.js', import.meta.url))

/** The `rate` or the `p99` of a server that renders Markdown in a pool, as its client sees it. */
export const markdown = async (library, { figure }) => {
  const render = await POOLS[library](2, jobNamed('render'))
  const server = createServer(async (request, response) => {
    const html = await render(await text(request))
    response.setHeader('content-type', 'text/html; charset=utf-8').end(html)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  // From another process, so that a busy server cannot hold up the client's clock.
  const { stdout } = await promisify(execFile)(process.execPath, [LOAD, `${server.address().port}`])
  return { value: JSON.parse(stdout)[figure] }
}
