// Browsers run with no driver. Under WebDriver BiDi, Firefox's `new Worker()` inside a worker blocks
// for ever about once in 500 times, with or without taskwire. So the page posts its own reports.

import { once } from 'node:events'
import { appendFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join, relative } from 'node:path'
import { json } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { createProfile } from '@puppeteer/browsers'
import { findProgram } from '../tools/programs.mjs'
import { serveFolder } from '../tools/static-server.mjs'
import { withDisplay } from './display.js'
import { launch } from './launch.js'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** Runs the suite in the browser that `command` opens, when a URL is put after it. */
const inBrowser = async (
  command,
  page,
  { staged, filter, folder, outputFile, reportFile },
  env,
) => {
  const isolated = page === 'isolated'
  const server = await serveFolder(ROOT, { isolated })
  const inbox = createServer(async (request, response) => {
    const event = await json(request).catch(() => undefined)
    if (event) appendFileSync(reportFile, `${JSON.stringify({ ...event, time: Date.now() })}\n`)
    response.writeHead(204, { 'Access-Control-Allow-Origin': server.url }).end()
    if (event?.state === 'finished') inbox.emit('finished')
  })
  try {
    await once(inbox.listen(0, '127.0.0.1'), 'listening')
    const reportTo = `http://127.0.0.1:${inbox.address().port}/`
    const query = new URLSearchParams({ filter, isolated, reportTo })
    const url = `${server.url}/${relative(ROOT, staged)}/browser/?${query}`
    return await launch([...command, url], {
      outputFile,
      env: { ...env, HOME: folder, TMPDIR: folder },
      until: once(inbox, 'finished').then(() => 'finished'),
    })
  } finally {
    inbox.close().closeAllConnections()
    server.close()
  }
}

export const firefox = () => {
  const program = findProgram('firefox')
  return async (page, run) => {
    const profile = join(run.folder, 'profile')
    // Its settings turn off updates and first-run pages. With no DNS or proxy, it cannot call home.
    const preferences = {
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'dom.disable_open_during_load': false,
    }
    await createProfile('firefox', { path: profile, preferences })
    const command = [program, '--headless', '--no-remote', '--profile', profile]
    // Without this, Firefox ignores the profile's stand-in for its server of remote settings.
    return inBrowser(command, page, run, { MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' })
  }
}

export const webkit = () => {
  const [xvfb, program] = [findProgram('xvfb'), findProgram('webkit')]
  return (page, run) =>
    withDisplay(xvfb, (DISPLAY) =>
      inBrowser([program, '--javascript-can-open-windows-automatically=true'], page, run, {
        DISPLAY,
        GDK_BACKEND: 'x11',
      }),
    )
}
