import { type Cancellable, unwatchAbort, watchAbort } from '../../kernel/abort.js'
import { Failure } from '../../kernel/items.js'
import { defer, isNode, noop } from '../../kernel/platform.js'
import { Kind } from '../../kernel/protocol.js'
import { Task } from '../../kernel/task.js'
import type { Aborter } from '../../kernel/values/decoder.js'
import type { Reference } from '../references/reference.js'

type Batch = [isDone: boolean, ...items: unknown[]]
type Step = IteratorResult<unknown, unknown>

const PULL = ['pull']
const CANCEL = ['cancel']

/** With two under way, the producer fills one batch while the other travels. */
const PULLS_IN_FLIGHT = 2

export const STOP = /* @__PURE__ */ Symbol()
export const TASK = /* @__PURE__ */ Symbol()

/** The peer's stream, as an async generator that also takes a reason to stop. */
export interface RemoteItems extends AsyncGenerator<unknown, unknown, undefined> {
  [STOP](reason: unknown): Promise<unknown>
  /** The task that was given the stream, if one was. */
  readonly [TASK]: Task | undefined
}

class SourceReader implements Cancellable {
  readonly #reference: Reference
  readonly #signal: AbortSignal | undefined
  #wake = noop
  #stopping: Promise<unknown> | undefined

  constructor(reference: Reference, signal: AbortSignal | undefined) {
    this.#reference = reference
    this.#signal = signal
  }

  async *items(): AsyncGenerator<unknown, unknown, undefined> {
    const signal = this.#signal
    const pulls: Promise<unknown>[] = []
    try {
      if (signal?.aborted) this.cancel(signal.reason)
      else if (signal) watchAbort(signal, this)
      while (!this.#stopping) {
        while (pulls.length < PULLS_IN_FLIGHT) pulls.push(this.#pull())
        const batch = await this.#orStop(pulls.shift() as Promise<Batch>)
        if (!batch) break
        for (let index = 1; index < batch.length && !this.#stopping; ) {
          const item = batch[index++]
          if (item instanceof Failure) throw item.reason
          if (batch[0] && index === batch.length) return item
          yield item
        }
      }
      signal?.throwIfAborted()
    } finally {
      this.#stopping ??= Promise.resolve(this.#letGo())
    }
  }

  cancel(reason: unknown): void {
    this.stop(reason).catch(this.#reference.session.channel.report)
  }

  /** Resolves when the producer has cleaned up. */
  stop(reason: unknown): Promise<unknown> {
    if (!this.#stopping) {
      const reference = this.#reference
      const cancelled = reference.released
        ? Promise.resolve()
        : reference.invoke(Kind.InvokeTask, CANCEL, [reason])
      // A producer that is gone needs no cleaning up, and a reason that cannot cross is no matter.
      this.#stopping = cancelled.catch((error) => {
        if (!reference.session.channel.closeReason && error?.code !== 'ERR_UNCLONEABLE') throw error
      })
      this.#letGo()
      this.#wake()
    }
    return this.#stopping
  }

  #letGo(): void {
    if (this.#signal) unwatchAbort(this.#signal, this)
    this.#reference.release()
  }

  #pull(): Promise<unknown> {
    const pull = this.#reference.invoke(Kind.InvokeTask, PULL, [])
    pull.catch(noop)
    return pull
  }

  /** The batch, or nothing if the stream is stopped first. */
  #orStop(pull: Promise<Batch>): Promise<Batch | undefined> {
    const { promise, resolve, reject } = defer<Batch | undefined>()
    this.#wake = () => resolve(undefined)
    pull.then(resolve, reject)
    return promise
  }
}

export const readSource = (reference: Reference, aborter: Aborter | undefined): RemoteItems => {
  const isTask = aborter instanceof Task
  const reader = new SourceReader(
    reference,
    isTask ? aborter.signal : (aborter as AbortSignal | undefined),
  )
  const items = reader.items()
  const [next, finish, fail] = [items.next, items.return, items.throw].map((method) =>
    method.bind(items),
  ) as ((value?: unknown) => Promise<Step>)[]
  // A generator would queue these behind a `next` that is still waiting, so they stop it first.
  const stopThen =
    (then: typeof finish, isFailure: boolean) =>
    async (value: unknown): Promise<Step> => {
      const [, step] = await Promise.all([reader.stop(isFailure ? value : undefined), then(value)])
      return step
    }
  const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true })
  return Object.defineProperties(items, {
    next: hidden((value: unknown) => (value === undefined ? next() : refuseValue())),
    return: hidden(stopThen(finish, false)),
    throw: hidden(stopThen(fail, true)),
    [STOP]: hidden((reason: unknown) => reader.stop(reason)),
    ...(isNode && { [TASK]: hidden(isTask ? aborter : undefined) }),
  }) as RemoteItems
}

const refuseValue = async (): Promise<never> => {
  throw new TypeError(
    'A remote generator reads ahead, so next() takes no value. Send remote(generator) to step it by hand.',
  )
}
