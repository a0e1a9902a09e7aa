import type { Session, Target } from '@taskwire/core/internal'
import { builtinModule } from '@taskwire/core/internal-helpers'
import { type Blocking, blockings } from '@taskwire/worker/internal'

const refuse = (why: string): TypeError => new TypeError(`sync() ${why}`)

const checkThread = (): void => {
  // Not by `document` alone, which jsdom has too.
  const isBrowser = !builtinModule('process')
  if (isBrowser && 'document' in globalThis) {
    throw refuse("cannot block a page's main thread. Await the call, or make it from a worker.")
  }
  if (isBrowser && !globalThis.crossOriginIsolated) {
    throw refuse(
      'needs shared memory, which only an isolated page has. Serve it with "Cross-Origin-Opener-Policy: same-origin" and "Cross-Origin-Embedder-Policy: require-corp".',
    )
  }
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 1, 0)
  } catch {
    throw refuse('may not block this thread. Await the call, or make it from a dedicated worker.')
  }
}

let mayBlock = false

/** The connection on which calls to `target` can block. Throws why there is none. */
export const findBlocking = (target: Target): Blocking => {
  if (!mayBlock) checkThread()
  mayBlock = true
  if (target.isIntercepted) {
    throw refuse(
      'cannot run the interceptors of "intercept", which wait for promises. Leave that option out, or use onCall() in the worker.',
    )
  }
  const { channel } = (target as { session?: Session }).session ?? (target as Partial<Session>)
  const found = channel && blockings.get(channel)
  if (!found) {
    throw refuse(
      "works only between a ProxyWorker and its worker. A pool, or a connection made by connect(), needs this thread's event loop. Await the call, or use a ProxyWorker.",
    )
  }
  const { status, supervision } = found
  // A worker that could not even be made says why when it is called.
  if (!supervision || supervision.failure) return found
  if (supervision.backend !== 'thread' && supervision.backend !== 'web') {
    throw refuse(`cannot wait for the backend '${supervision.backend}'. Use the backend 'thread'.`)
  }
  if (status) return found
  throw refuse(
    `needs memory that is shared with the worker, which "sharedMemory: false" and Comlink's workers rule out. Leave the option out, or await the call.`,
  )
}

export const noSharedMemory = (): TypeError =>
  refuse(
    `needs memory that is shared with the parent. Only a thread or a browser worker has it, unless "sharedMemory" is false. A factory's worker has it from its first call on.`,
  )

export const notOnline = (): TypeError =>
  refuse(
    'cannot wait for a browser worker to load, which needs this thread. First await worker.ready.',
  )

export const notSetUp = (): TypeError =>
  refuse('cannot wait for "setup", which needs this thread. First await worker.ready.')
