import type { CallKind } from './protocol.js'
import type { Path } from './target.js'

/** A call's headers cross in the place of its context, which is then inside: `{ [HEADERS_KEY]: headers, context }`. */
export const HEADERS_KEY = 'taskwire.headers'

/** The callee's record of a call, from its arrival to its reply. As with `Call`, it has no initialiser. */
export class Task {
  declare readonly kind: CallKind
  declare readonly id: number
  declare readonly target: number
  declare readonly path: Path
  declare readonly flags: number
  declare args: unknown[]
  /** For a `Pooled` task, whose reply says how long it ran. */
  declare startedAt: number
  declare context?: unknown
  declare headers?: unknown
  /** The message that brought it, if that could not be rebuilt or has references to free. */
  declare source?: { readonly failure: Error | undefined; free(): void }
  /** Whether the caller has given up, where it can say so without a message. */
  declare isCancelled?: () => boolean
  /** Sends what the task has written to Node's streams among its arguments, ahead of its reply. */
  declare flush?: () => void
  /** For a chunk of `each`, the earlier task that brought the arguments which its items share. */
  declare opener?: Task
  declare private controller?: AbortController

  constructor(
    kind: CallKind,
    id: number,
    target: number,
    path: Path,
    flags: number,
    args: unknown[],
  ) {
    this.kind = kind
    this.id = id
    this.target = target
    this.path = path
    this.flags = flags
    this.args = args
    this.startedAt = 0
  }

  get signal(): AbortSignal {
    this.controller ??= new AbortController()
    return this.controller.signal
  }

  get aborted(): boolean {
    return !!(this.controller?.signal.aborted || this.isCancelled?.())
  }

  receiveContext(value: unknown): void {
    const envelope = value as Record<string, unknown> | undefined
    // A remote object would answer to any key.
    if (Object.hasOwn(Object(value), HEADERS_KEY)) this.headers = envelope?.[HEADERS_KEY]
    this.context = this.headers ? envelope?.context : value
  }

  abort(reason: unknown): void {
    if (!this.signal.aborted) this.controller?.abort(reason)
  }
}

/** For code that runs outside any call. */
export const noTask = (): Task => new Task(0 as CallKind, 0, 0, [], 0, [])
