// Stands in for vitest where it cannot run: the same tests, with its own `expect` and spies.

import { JestAsymmetricMatchers, JestChaiExpect, JestExtend } from '@vitest/expect'
import { spyOn } from '@vitest/spy'
import * as chai from 'chai'

const TIMEOUT_MS = 30_000

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin)

export const expect = Object.assign((...args) => chai.expect(...args), chai.expect, {
  unreachable: () => chai.assert.fail('This should not be reached.'),
})
export const vi = { spyOn }
export const inject = () => globalThis.variant

const tests = []
const groups = []
const afterEachHooks = []
const finishers = []

const withEach = (declare) =>
  Object.assign(declare, {
    each: (cases) => (name, body) => {
      for (const args of cases.map((each) => [each].flat())) {
        declare(name.replace(/%[si]/, args[0]), () => body(...args))
      }
    },
  })

/** Adds `each`, `skipIf` and `runIf` to `declare(name, body, isSkipped)`. */
const withModifiers = (declare) => {
  const skipIf = (condition) => withEach((name, body) => declare(name, body, Boolean(condition)))
  return Object.assign(skipIf(false), { skipIf, runIf: (condition) => skipIf(!condition) })
}

export const describe = withModifiers((name, body, isSkipped) => {
  groups.push({ name, isSkipped })
  body()
  groups.pop()
})
export const it = withModifiers((name, body, isSkipped) => {
  tests.push({
    name: [...groups.map((group) => group.name), name].join(' > '),
    body,
    isSkipped: isSkipped || groups.some((group) => group.isSkipped),
  })
})
export const inFile = async (name, load) => {
  groups.push({ name })
  await load()
  groups.pop()
}
export const afterEach = (hook) => afterEachHooks.push(hook)
export const onTestFinished = (hook) => finishers.push(hook)

const inTime = (action) =>
  new Promise((resolve, reject) => {
    const timer = setTimeout(reject, TIMEOUT_MS, new Error('Timed out'))
    Promise.resolve()
      .then(action)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer))
  })

/** Only V8 begins a stack with the error's message. */
const withStack = (error) => {
  const [text, stack] = [String(error), String(error?.stack ?? '')]
  return stack.startsWith(text) ? stack : `${text}\n${stack}`.trim()
}

/**
 * Runs the tests whose names match the pattern `filter`, and waits for `report` before and after
 * each, so that a run that dies or hangs can say where. An uncaught error fails the running test.
 */
export const runTests = async (filter, report) => {
  const errors = []
  const fail = (error) => errors.push(error)
  if (globalThis.process) process.on('uncaughtException', fail).on('unhandledRejection', fail)
  else
    for (const type of ['error', 'unhandledrejection'])
      addEventListener(type, (event) => fail(event.error ?? event.reason))
  for (const { name, body, isSkipped } of tests.filter((test) => test.name.match(filter))) {
    if (isSkipped) {
      await report({ name, state: 'skipped' })
      continue
    }
    await report({ name, state: 'running' })
    await inTime(body).catch(fail)
    for (const hook of [...finishers.splice(0), ...afterEachHooks]) await inTime(hook).catch(fail)
    const state = errors.length ? 'failed' : 'passed'
    await report({ name, state, errors: errors.splice(0).map(withStack) })
  }
  if (errors.length)
    await report({ name: 'the end', state: 'failed', errors: errors.map(withStack) })
  await report({ state: 'finished' })
}
