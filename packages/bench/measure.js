// Runs in Node and in browsers.

import { check, record } from './workloads.js'

const WARM_UP_MS = 1000
const MEASURE_MS = 500

const cpuMs = () => {
  const usage = globalThis.process?.cpuUsage()
  return usage && (usage.user + usage.system) / 1000
}

/** The time and the CPU time that `action` takes. The latter covers all threads of this process. */
export const timed = async (action) => {
  const [start, cpuStart] = [performance.now(), cpuMs()]
  const result = await action()
  return { result, ms: performance.now() - start, cpuMs: cpuMs() - cpuStart }
}

export const repeatFor = async (action, milliseconds = WARM_UP_MS) => {
  for (const end = performance.now() + milliseconds; performance.now() < end; ) await action()
}

const keepInFlight = async (call, inFlight, milliseconds) => {
  const end = performance.now() + milliseconds
  let [calls, isOver] = [0, false]
  const loop = async () => {
    while (!isOver) {
      await call(calls++)
      if (calls % 64 === 0) isOver = performance.now() > end
    }
  }
  await Promise.all(Array.from({ length: inFlight }, loop))
  return calls
}

/** Calls a second, with `inFlight` of them always under way. */
export const throughput = async (call, inFlight) => {
  await keepInFlight(call, inFlight, WARM_UP_MS)
  const {
    result: calls,
    ms,
    cpuMs: cpu,
  } = await timed(() => keepInFlight(call, inFlight, MEASURE_MS))
  return { value: (calls / ms) * 1000, cores: cpu / ms }
}

export const CALLS = {
  add: (api) => async (n) => check((await api.add(n, 1)) === n + 1, 'add'),
  record: (api) => async (n) => {
    const { id, orders } = await api.echo(record(n))
    check(id === n && orders[7].sku === `SKU-${n}-7`, 'record')
  },
  addAsync: (api) => async (n) => check((await api.addAsync(n, 1)) === n + 1, 'add'),
  recordAsync: (api) => async (n) => {
    const { id, orders } = await api.echoAsync(record(n))
    check(id === n && orders[7].sku === `SKU-${n}-7`, 'record')
  },
}
