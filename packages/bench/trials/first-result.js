import { chromium } from 'playwright'
import { build } from 'vite'
import { CHROMIUM_FLAGS, findProgram } from '../../tools/programs.mjs'
import { buildApp, firstResult, serveApp } from '../../tools/small-app.mjs'

/** A slow mobile connection: 150 ms for a round trip, and 1.6 Mbit/s. */
const THROTTLE = { latencyMs: 150, bytesPerMs: 200 }

const APPS = { taskwire: 'ProxyWorker', 'taskwire, a Cluster': 'Cluster', Comlink: 'Comlink' }

/** Opens a Vite app with an empty cache, and waits for its worker's first result. */
const visit = async (library, throttle) => {
  const server = await serveApp(await buildApp(build, APPS[library]), throttle)
  const browser = await chromium.launch({
    executablePath: findProgram('chromium'),
    args: CHROMIUM_FLAGS,
  })
  try {
    const page = await browser.newPage()
    await page.goto(server.url)
    return { at: (await firstResult(page)).at, served: server.served }
  } finally {
    await browser.close()
    server.close()
  }
}

/** Milliseconds from navigating until the first result. */
export const throttledStart = async (library) => ({ value: (await visit(library, THROTTLE)).at })

/** Gzipped kilobytes that the server has sent by the first result. */
export const fetched = async (library) => {
  const { served } = await visit(library)
  return { value: served.reduce((sum, { bytes }) => sum + bytes, 0) / 1000 }
}
