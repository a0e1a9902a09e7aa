import * as threads from 'node:worker_threads'
import { noop } from '@taskwire/core/internal-helpers'
import { nodeEndpoint } from '@taskwire/node-endpoint/internal'
import { isGenuineNode } from '../both/node-flavour.js'
import { installMessageEvents } from './node-message-events.js'
import { forwardOutput } from './node-output.js'
import { shield, stop } from './node-signals.js'
import { dieWithParent } from './orphan-watch.js'
import { mayBeFactoryWorker } from './role.js'
import type { WorkerScope } from './types.js'

// Taken now, since taskwire puts its own on the global object.
const { addEventListener } = globalThis as EventTarget

const exit = (code: number): void => {
  if (!threads.isMainThread || !process.connected) process.exit(code)
  // The pipe may still hold answers. This empty packet's callback runs when they have gone.
  else process.send?.({ taskwire: [] }, undefined, undefined, () => process.exit(code))
}

/** Merely loading `node:domain` adds a listener, which handles nothing. */
const isHandler = ({ name }: { name: string }): boolean => name !== 'domainUncaughtExceptionClear'

const supervise: WorkerScope['supervise'] = (crash, leave) => {
  process.on('uncaughtException', (error) => {
    // A worker that has a handler of its own has chosen to go on.
    if (process.listeners('uncaughtException').filter(isHandler).length === 1) crash(error)
  })
  // Bun does not treat a rejection as uncaught in code that it was given with -e.
  if (process.versions.bun) {
    process.on('unhandledRejection', (reason) => {
      if (process.listenerCount('unhandledRejection') === 1)
        process.emit('uncaughtException', reason as Error)
    })
  }
  // Deno does not always pass errors on to `process`.
  if (process.versions.deno) {
    for (const type of ['error', 'unhandledrejection']) {
      addEventListener.call(globalThis, type, (event) => {
        event.preventDefault()
        process.emit(
          'uncaughtException',
          (event as ErrorEvent).error ?? (event as PromiseRejectionEvent).reason,
        )
      })
    }
  }
  process.on('exit', leave)
  if (!threads.isMainThread) return
  // Ctrl-C reaches the whole process group. As for a thread, it is for the parent to act on.
  process.on('SIGINT', noop)
  dieWithParent()
}

const hold = (isHeld: boolean): void => {
  const emitter = threads.parentPort ?? process
  // With a listener of its own, the worker may be waiting for a message by the platform's means.
  const method = isHeld || emitter.listenerCount('message') > 1 ? 'ref' : 'unref'
  ;(threads.parentPort ?? process.channel)?.[method]?.()
}

const readAhead = (): void => {
  const port = threads.parentPort as threads.MessagePort
  const take = (): { message: unknown } | undefined => threads.receiveMessageOnPort(port)
  for (let next = take(); next; next = take()) port.emit('message', next.message)
}

export const findScope = (isSupervised = mayBeFactoryWorker): WorkerScope | undefined => {
  const channel = threads.isMainThread ? process.send && process : threads.parentPort
  if (!channel) return undefined
  return {
    endpoint: nodeEndpoint(channel),
    isSupervised,
    reportsExit: true,
    exit,
    supervise,
    forwardOutput,
    hold,
    ...(threads.isMainThread ? { shield, stop } : isGenuineNode && { readAhead }),
    ...installMessageEvents(),
  }
}
