import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'

/** For each task that started: how often, and the worker and the state of its last run. */
export const readLog = (path) => {
  const tasks = new Map()
  for (const line of readFileSync(path, 'utf8').trim().split('\n')) {
    const [state, id, worker] = line.split(' ')
    const starts = (tasks.get(id)?.starts ?? 0) + (state === 'started' ? 1 : 0)
    tasks.set(id, { starts, state, worker })
  }
  return tasks
}

/**
 * Only a task that was running when its worker died may get ERR_WORKER_EXIT.
 *
 * A kill from outside can fall between taking a task and logging its start, or between logging its
 * end and replying. So each worker in `killed` excuses as many tasks as it could run at once.
 */
export const assertOnlyRunningTasksDied = (victims, tasks, killed, concurrency) => {
  const excused = []
  for (const { id, isBoundToWorker } of victims) {
    const { state = 'unstarted', worker } = tasks.get(id) ?? {}
    if (state === 'started' || (state === 'unstarted' && isBoundToWorker)) continue
    assert.ok(
      state === 'unstarted' || killed.has(worker),
      `task ${id} had finished, and got ERR_WORKER_EXIT`,
    )
    excused.push(`${id} (${state})`)
  }
  assert.ok(
    excused.length <= killed.size * concurrency,
    `${killed.size} kills do not explain ERR_WORKER_EXIT for tasks ${excused.join(', ')}`,
  )
}
