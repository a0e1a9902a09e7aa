import { readFileSync } from 'node:fs'
import { describe, expect, it, onTestFailed } from 'vitest'
import { EXPECTED } from '../fixtures/faked/steps.js'
import { openPage } from '../support/chromium.js'
import { serveSite } from '../support/site.js'
import { fixture } from '../support/workers.js'

const FILES = {
  'steps.js': readFileSync(fixture('faked/steps.js')),
  'worker.js': readFileSync(fixture('faked/worker.js')),
  'library.js': "export * from '/dist/browser/index.js'",
}

// As text, because Vitest rewrites `import()` in this file's functions.
const IMPORT_LIBRARY = "import('/library.js').then(() => {})"
const RUN_STEPS = `Promise.all([import('/library.js'), import('/steps.js')]).then(
  ([taskwire, { runSteps }]) => runSteps(taskwire, { source: '/worker.js', advance, log }),
)`

describe.each([false, true])(
  "Playwright's paused clock, on a page with isolated: %s",
  (isolated) => {
    it.each(['before', 'after'])('changes nothing when installed %s the import', async (when) => {
      const { page, complaints } = await openPage(await serveSite(FILES, { isolated }))
      const started = []
      onTestFailed(() => console.error('Steps started:', started))
      await page.exposeFunction('log', (step) => started.push(step))
      await page.exposeFunction('advance', (milliseconds) => page.clock.fastForward(milliseconds))
      if (when === 'after') await page.evaluate(IMPORT_LIBRARY)
      await page.clock.install({ time: 0 })
      await page.clock.pauseAt(3_600_000)
      expect(await page.evaluate(RUN_STEPS)).toEqual(EXPECTED)
      expect(complaints).toEqual([])
    })
  },
)
