import { TaskwireError } from '@taskwire/core'
import { defer } from '@taskwire/core/internal-helpers'
import { BaseEndpoint } from '@taskwire/core/internal-transports'
import { hasSharedMemory } from '../../both/web-memory.js'
import type { Host } from './host.js'

class WorkerEndpoint extends BaseEndpoint {
  readonly traits = { sharesMemory: hasSharedMemory }
  readonly clones = true
  readonly #worker: Worker

  constructor(worker: Worker) {
    super()
    this.#worker = worker
    for (const type of ['message', 'messageerror']) {
      worker.addEventListener(type, (event) => this.dispatch(type, event as MessageEvent))
    }
  }

  postMessage(message: unknown, transfer: object[] = []): void {
    this.#worker.postMessage(message, transfer as Transferable[])
  }
}

const causeOf = ({ error, message, filename, lineno }: ErrorEvent): unknown =>
  error ??
  new Error(
    message
      ? `${message} (${filename}:${lineno})`
      : "The browser could not load the worker's script. Check its URL and the content security policy.",
  )

export const webHost = (worker: Worker): Host => {
  const endpoint = new WorkerEndpoint(worker)
  const gone = defer<number>()
  const terminate = worker.terminate.bind(worker)
  const end = (cause?: unknown): void => {
    terminate()
    gone.resolve(1)
    const message = cause
      ? `The worker failed: ${(cause as Error).message}`
      : 'The worker was stopped.'
    const details = { cause, exitCode: 1, signal: null }
    endpoint.dispatch('close', { reason: new TaskwireError('ERR_WORKER_EXIT', message, details) })
  }
  // Only errors from before taskwire's runtime is up come this way.
  worker.addEventListener('error', (event) => {
    event.preventDefault()
    end(causeOf(event))
  })
  // A browser has no event for a worker's end.
  worker.terminate = () => end()
  return {
    backend: 'web',
    native: worker,
    endpoint,
    label: 'browser worker',
    gone: gone.promise,
    hold: (isHeld) => (worker as { ref?(): void; unref?(): void })[isHeld ? 'ref' : 'unref']?.(),
    kill: () => end(),
  }
}
