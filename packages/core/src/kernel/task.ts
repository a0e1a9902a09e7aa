import type { CallKind } from './protocol.js'
import type { Path } from './proxy.js'

/** A call's headers cross in the place of its context, which is then inside: `{ [HEADERS_KEY]: headers, context }`. */
export const HEADERS_KEY = 'taskwire.headers'

/** The callee's record of a call, from its arrival to its reply. */
export class Task {
  args!: unknown[]
  context: unknown
  declare headers?: unknown
  /** Whether the caller has given up, where it can say so without a message. */
  declare isCancelled?: () => boolean
  /** For a `Pooled` task, whose reply says how long it ran. */
  declare startedAt?: number
  /** Sends what the task has written to the streams among its arguments, ahead of its reply. */
  declare flush?: () => void
  #controller: AbortController | undefined

  constructor(
    readonly kind: CallKind,
    readonly id: number,
    readonly target: number,
    readonly path: Path,
    readonly flags: number,
    /** The message that brought it. */
    readonly source?: { readonly failure: Error | undefined; free(): void },
  ) {}

  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    return this.#controller.signal
  }

  get aborted(): boolean {
    return !!(this.#controller?.signal.aborted || this.isCancelled?.())
  }

  receiveContext(value: unknown): void {
    const envelope = value as Record<string, unknown> | undefined
    // A remote object would answer to any key.
    if (Object.hasOwn(Object(value), HEADERS_KEY)) this.headers = envelope?.[HEADERS_KEY]
    this.context = this.headers ? envelope?.context : value
  }

  /** One of several calls that this task makes on its caller's behalf. It shares the signal. */
  forItem(path: Path, args: unknown[]): Task {
    const task = new Task(this.kind, this.id, this.target, path, this.flags)
    this.#controller ??= new AbortController()
    task.#controller = this.#controller
    return Object.assign(task, { args, isCancelled: this.isCancelled })
  }

  abort(reason: unknown): void {
    if (!this.signal.aborted) this.#controller?.abort(reason)
  }
}

/** For code that runs outside any call. */
export const noTask = (): Task => new Task(0 as CallKind, 0, 0, [], 0)
