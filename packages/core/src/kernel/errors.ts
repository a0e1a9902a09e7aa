/** The kinds of failure that a TaskwireError can be, as its `code` names them. */
export type ErrorCode =
  | 'ERR_WORKER_START'
  | 'ERR_WORKER_EXIT'
  | 'ERR_CLOSED'
  | 'ERR_TIMEOUT'
  | 'ERR_NO_SUCH_METHOD'
  | 'ERR_UNCLONEABLE'
  | 'ERR_RELEASED'
  | 'ERR_QUEUE_FULL'
  | 'ERR_LIMIT'
  | 'ERR_PROTOCOL'
  | 'ERR_DEADLOCK'

/** What a TaskwireError may carry beside its code and message. */
interface ErrorDetails {
  /** The error that led to this one. */
  cause?: unknown
  /** The exit code of a worker that stopped; `null` if a signal stopped it. */
  exitCode?: number | null
  /** The signal that stopped a child process. */
  signal?: string | null
  /** Where the refused value or missing method is. */
  path?: string
}

const BRAND = Symbol.for('taskwire.error')

/** A failure of the library's own, as opposed to an error that a task threw. */
export class TaskwireError extends Error {
  /** The kind of failure, such as `ERR_TIMEOUT`. Test this rather than the message. */
  declare readonly code: ErrorCode
  /** The exit code of a worker that stopped; `null` if a signal stopped it. */
  declare readonly exitCode?: number | null
  /** The signal that stopped a child process. */
  declare readonly signal?: string | null
  /** Where the refused value or missing method is, as in `args[0].user.socket`. */
  declare readonly path?: string

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    const { cause, ...fields } = details
    super(message, cause === undefined ? undefined : { cause })
    Object.assign(this, { code }, fields)
  }

  /** True for the errors of every copy of the library in the program. A subclass is asked as usual. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return this === TaskwireError ? BRAND in Object(value) : super[Symbol.hasInstance](value)
  }
}

Object.defineProperties(TaskwireError.prototype, {
  name: { value: 'TaskwireError', writable: true, configurable: true },
  [BRAND]: { value: true },
})

/** A fresh error for each of many calls that fail together, since each gets its caller's stack. */
export const cloneError = (error: TaskwireError): TaskwireError =>
  new TaskwireError(error.code, error.message, { ...error, cause: error.cause })

export const closed = (message: string): TaskwireError => new TaskwireError('ERR_CLOSED', message)

export const malformed = (what: string): TaskwireError =>
  new TaskwireError('ERR_PROTOCOL', `The peer sent a malformed message (${what}).`)

export const messageOf = (thrown: unknown): string =>
  String((thrown as Error | undefined)?.message ?? thrown)

/** `error` as one of the library's own, if it is not one already. */
export const asFailure = (error: unknown, code: ErrorCode, what: string): TaskwireError =>
  error instanceof TaskwireError
    ? error
    : new TaskwireError(code, `${what}: ${messageOf(error)}`, { cause: error })

export const overLimit = (what: string, option: string, cure: string): TaskwireError =>
  new TaskwireError('ERR_LIMIT', `${what}. ${cure}, or raise ${option}.`)
