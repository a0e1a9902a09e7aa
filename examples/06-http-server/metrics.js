// metrics.js
import { Counter, Gauge, Histogram, Registry } from 'prom-client'

/** Gives a function that writes a cluster's figures as Prometheus reads them. */
export const measure = (cluster) => {
  const registry = new Registry()
  const define = (Kind, name, help, ...labelNames) =>
    new Kind({ name: `pool_${name}`, help, labelNames, registers: [registry] })
  const workers = define(Gauge, 'workers', 'Workers that are starting or online.')
  const tasks = define(Gauge, 'tasks', 'Tasks that have not ended.', 'state')
  const calls = define(Counter, 'calls_total', 'Calls that have ended.', 'outcome')
  const exits = define(Counter, 'exits_total', 'Workers that have gone.', 'reason')
  const busy = define(Counter, 'busy_seconds_total', 'The time for which tasks have run.')
  const waits = define(Histogram, 'wait_seconds', 'The time for which a task waited.')
  cluster.on('task-end', ({ waitTime }) => {
    if (waitTime !== undefined) waits.observe(waitTime / 1000)
  })

  return () => {
    const stats = cluster.stats()
    // The pool keeps the totals, and a Counter can only be added to.
    for (const counter of [calls, exits, busy]) counter.reset()
    workers.set(stats.workers)
    for (const state of ['running', 'queued']) tasks.set({ state }, stats[state])
    for (const outcome of ['completed', 'failed', 'refused']) calls.inc({ outcome }, stats[outcome])
    for (const [reason, count] of Object.entries(stats.exits)) exits.inc({ reason }, count)
    busy.inc(stats.busyTime / 1000)
    return registry.metrics()
  }
}
