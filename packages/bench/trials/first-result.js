import { chromium } from 'playwright'
import { build } from 'vite'
import { CHROMIUM_FLAGS, findProgram } from '../../tools/programs.mjs'
import { buildApp, firstResult, serveApp } from '../../tools/small-app.mjs'

/** A slow mobile connection: 150 ms for a round trip, and 1.6 Mbit/s. */
const THROTTLE = { latencyMs: 150, bytesPerMs: 200 }

/** Milliseconds from navigating to a Vite app until its worker's first result, with an empty cache. */
export const throttledStart = async (library) => {
  const folder = await buildApp(build, library === 'Comlink' ? 'Comlink' : 'ProxyWorker')
  const server = await serveApp(folder, THROTTLE)
  const browser = await chromium.launch({
    executablePath: findProgram('chromium'),
    args: CHROMIUM_FLAGS,
  })
  try {
    const page = await browser.newPage()
    await page.goto(server.url)
    return { value: (await firstResult(page)).at }
  } finally {
    await browser.close()
    server.close()
  }
}
