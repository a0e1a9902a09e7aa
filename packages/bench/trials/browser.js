import { mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'
import { CHROMIUM_FLAGS, findProgram } from '../../tools/programs.mjs'
import { releasedBuild } from '../../tools/released.mjs'
import { serveFolder } from '../../tools/static-server.mjs'
import { RELEASED } from '../released.js'

const ROOT = fileURLToPath(new URL('../../..', import.meta.url))

/** The repository with the release's dist/ in place of ours, so that both run the same page. */
const releasedSite = () => {
  const site = mkdtempSync(join(tmpdir(), 'taskwire-bench-'))
  process.once('exit', () => rmSync(site, { recursive: true }))
  symlinkSync(join(ROOT, 'packages'), join(site, 'packages'), 'junction')
  symlinkSync(join(releasedBuild(), 'dist'), join(site, 'dist'), 'junction')
  return site
}

export const browserCalls = async (library, { isolated, inFlight, call = 'add' }) => {
  const isReleased = library === RELEASED
  const server = await serveFolder(isReleased ? releasedSite() : ROOT, { isolated })
  const browser = await chromium.launch({
    executablePath: findProgram('chromium'),
    args: CHROMIUM_FLAGS,
  })
  try {
    const page = await browser.newPage()
    await page.goto(`${server.url}/packages/bench/browser/index.html`)
    const { value } = await page.evaluate(
      async (args) => (await import('./page.js')).measure(...args),
      [isReleased ? 'taskwire' : library, inFlight, call],
    )
    return { value }
  } finally {
    await browser.close()
  }
}
