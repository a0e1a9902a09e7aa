import { closeSync, openSync, writeSync } from 'node:fs'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { threadId } from 'node:worker_threads'
import { currentTask, onClose, parent, workerData } from 'taskwire'

// A file, written at once, is the one record of a start that no kind of death can lose.
const log = openSync(workerData, 'a')
onClose(() => closeSync(log))

let isSetUp = false
export const setUp = () => {
  isSetUp = true
}

const record = (state, id) => writeSync(log, `${state} ${id} ${process.pid}:${threadId}\n`)
const started = (id) => {
  if (!isSetUp) throw new Error('A task ran before the setup of its worker.')
  return record('started', id)
}
const finished = (id, result) => record('finished', id) && result

export const plain = (id) => started(id) && finished(id, id * 3)
export const item = (n, id) => started(`${id}.${n}`) && id + n
export const callback = async (id, report) => started(id) && finished(id, (await report(id)) + 1)
export const moved = (id, bytes) => started(id) && finished(id, bytes.reverse())
export const sum = async (id, numbers) => {
  started(id)
  let total = 0
  for await (const number of numbers) total += number
  return finished(id, total)
}
/** Never logged as finished: its worker may die while the stream is read. */
export const count = (id) => {
  started(id)
  return (async function* () {
    for (let index = 0; index < 20; index++) yield id + index
  })()
}
/** Gives 2 to the power of `depth`. Never logged as finished: it also fails if a subtask's worker dies. */
export const fork = (id, depth) => started(id) && branch(depth)
export const branch = async (depth) => {
  if (!depth) return 1
  const [left, right] = await Promise.all([0, 1].map(() => parent.pool.proxy.branch(depth - 1)))
  return left + right
}
export const itemOrFailure = (n, id) => {
  if (started(`${id}.${n}`) && n % 7 === 0) throw new RangeError(`${id + n}`)
  return id + n
}
export async function* getStuck(id) {
  yield started(id)
  await new Promise(setImmediate)
  for (;;);
}
export const fail = (id) => {
  started(id)
  throw finished(id, new RangeError(`${id}`))
}
export const patient = (id) => {
  const { signal } = currentTask()
  started(id)
  return new Promise((resolve) => signal.addEventListener('abort', resolve))
}

export const misbehave = (id, how) => {
  started(id)
  if (how === 'exit') process.exit(5)
  if (how === 'spin') for (;;);
  if (how === 'exhaust') for (const hoard = []; ; ) hoard.push(new Array(100_000).fill({}))
  setImmediate(() => {
    throw new Error('uncaught')
  })
  return new Promise(() => {})
}

export const collect = () => {
  setFlagsFromString('--expose-gc')
  runInNewContext('gc')()
  return new Promise((resolve) => setTimeout(resolve, 10))
}
