import { once } from 'node:events'

export const BY_HAND = 'split by hand'

const FILE = new URL('by-hand-worker.js', import.meta.url)

const onThread = async (message) => {
  const worker = new (await import('node:worker_threads')).Worker(FILE)
  worker.postMessage(message)
  return once(worker, 'message')
}

const onProcess = async (message) => {
  const child = (await import('node:child_process')).fork(FILE)
  child.send(message)
  return once(child, 'message')
}

/** No library: each worker gets its share in one message, and answers in one. */
export const splitByHand = async (tasks, threads, { filename, name, backend }) => {
  const send = backend === 'process' ? onProcess : onThread
  const size = Math.ceil(tasks.length / threads)
  const replies = await Promise.all(
    Array.from({ length: threads }, (_, index) =>
      send({ filename, name, share: tasks.slice(index * size, (index + 1) * size) }),
    ),
  )
  return replies.flatMap(([results]) => results)
}
