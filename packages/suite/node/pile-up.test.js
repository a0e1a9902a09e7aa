import { expect, it } from 'vitest'
import { openPage } from '../support/chromium.js'
import { runScript } from '../support/scripts.js'
import { page as html, serveSite } from '../support/site.js'

// The worker does nothing after the calls, and has no `gc` of its own.
const PROGRAM = `
  let [alive, kept] = [0, 0]
  const registry = new FinalizationRegistry(() => alive--)
  await proxy.keep(() => ++kept)
  for (let left = 500; left--; alive++) {
    const callback = () => {}
    registry.register(callback)
    await proxy.report(callback)
  }
  while (alive > 64) await collect()
  const result = String(await proxy.callKept())`

it.each(['thread', 'process'])('an idle %s lets go of dropped callbacks', async (backend) => {
  const { stdout } = await runScript(
    `const { proxy } = new ProxyWorker('promises.js')
    const collect = () => new Promise((resolve) => setTimeout(resolve, 20)).then(() => process.getBuiltinModule('vm').measureMemory({ execution: 'eager' }))
    ${PROGRAM}
    console.log(result)`,
    { backend },
  )
  expect(stdout).toBe('1\n')
})

it('an idle worker in Chromium does too', async () => {
  const url = await serveSite({
    'index.html': html('<script src="/dist/taskwire.umd.js"></script>'),
    'worker.js': `let kept
      function keep(callback) { kept = callback }
      function callKept() { return kept() }
      async function report(callback) { await callback() }`,
  })
  const { page } = await openPage(url)
  await page.exposeFunction('collect', () => page.requestGC())
  const program = `const { proxy } = new taskwire.ProxyWorker('worker.js')\n${PROGRAM}`
  expect(await page.evaluate(`(async () => { ${program}\nreturn result })()`)).toBe('1')
})
