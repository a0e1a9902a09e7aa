import { join } from 'node:path'
import { describe, expect, it, onTestFailed } from 'vitest'
import { EXPECTED } from '../fixtures/faked/steps.js'
import { FIXTURES, ROOT, start } from '../support/scripts.js'

/** Runs Node to its end. If it hangs and is killed, the last step that it printed says where. */
const runNode = (args) => {
  const { done } = start(process.execPath, args, { cwd: join(FIXTURES, 'faked') })
  onTestFailed(async () => console.error(await done))
  return done
}

const expectStepsToPass = async (faker, when, backend) => {
  // Node warns that its own mock timers are experimental.
  const flag = '--disable-warning=ExperimentalWarning'
  const { code, stdout, stderr } = await runNode([flag, 'main.js', faker, when, backend])
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  expect(JSON.parse(stdout.trim().split('\n').at(-1))).toEqual(EXPECTED)
}

describe('fake timers change nothing, and the script exits by itself', () => {
  describe.each(['thread', 'process'])('with a %s', (backend) => {
    it.each([
      ['sinon', 'before'],
      ['sinon', 'after'],
      ['node:test', 'before'],
      ['node:test', 'after'],
    ])('when %s fakes them %s the import', (faker, when) => expectStepsToPass(faker, when, backend))

    it("when the worker's own file fakes them", () => expectStepsToPass('sinon', 'inside', backend))
  })

  it('in Vitest, with vi.useFakeTimers() before the import', async () => {
    const vitest = join(ROOT, 'packages/suite/node_modules/vitest/vitest.mjs')
    const { code, stdout } = await runNode([vitest, 'run'])
    expect(stdout).toMatch(/Tests +1 passed/)
    expect(code).toBe(0)
  })
})
