import type { Interceptor } from '@taskwire/core'
import { INTERCEPTORS_RULE } from '@taskwire/core/internal'
import {
  aBoolean,
  aCount,
  aDuration,
  aFunction,
  anObject,
  anyValue,
  aString,
  checkOptions,
  type OptionRule,
  type OptionRules,
  oneOf,
  tagOf,
} from '@taskwire/core/internal-helpers'
import { SHARE_ENV } from '../both/share-env.js'

/**
 * Where a worker runs: on a Node thread, in a child process, in a browser's Worker, or with `local`
 * in the calling thread.
 */
export type Backend = 'thread' | 'process' | 'web' | 'local'

/** The options that say how a worker is started and called. */
export interface StartOptions {
  /**
   * Where the worker runs. Default: the environment variable `TASKWIRE_BACKEND`, or else `'thread'`
   * on Node and `'web'` in a browser.
   */
  backend?: Backend
  /** How to load a file. Default: told from the file. */
  type?: 'module' | 'classic'
  /** Any value that can be sent. The worker imports it as `workerData`. Default: `undefined`. */
  workerData?: unknown
  /** What the worker may call through `parent.proxy`. Default: nothing. */
  expose?: object
  /**
   * Wraps each call that is made through the proxy. In a list, the first is the outermost.
   * Default: none.
   */
  intercept?: Interceptor | readonly Interceptor[]
  /** `false` copies buffers unless they are marked with `transfer`, both ways. Default: `true`. */
  autoTransferArgs?: boolean
  /** The `timeout` of calls that give none, in milliseconds. Default: none. */
  timeout?: number
  /** How long the worker's loading, and then its `setup`, may each take. Default: 30,000 ms. */
  startTimeout?: number
  /** How long its `onClose` hooks, and then its stopping, may each take. Default: 10,000 ms. */
  closeTimeout?: number
  /** `false` sends each message at once. Default: `true`. */
  batch?: boolean
  /** `false` sends every message by `postMessage`, never through shared memory. Default: `true`. */
  sharedMemory?: boolean
  /** How deep a value may nest. Default: 1,000. */
  maxDepth?: number
  /**
   * The environment variables of a thread or process. A thread also takes `SHARE_ENV`. Default: a
   * copy of the parent's.
   */
  env?: Record<string, string | undefined> | symbol
  /** Processes: the working directory. Default: the parent's. */
  cwd?: string | URL
  /** Threads and processes: added to the worker's `process.argv`. Default: none. */
  argv?: readonly string[]
  /** Threads and processes: options for Node itself. Default: the parent's. */
  execArgv?: readonly string[]
  /**
   * Limits on the worker's memory. Threads take all four, and processes take the two sizes of the
   * heap. Default: Node's own.
   */
  resourceLimits?: {
    /** The most megabytes in the main heap. Default: Node's own. */
    maxOldGenerationSizeMb?: number
    /** The most megabytes in the heap of new objects. Default: Node's own. */
    maxYoungGenerationSizeMb?: number
    /** The megabytes that a thread reserves for generated code. Default: Node's own. */
    codeRangeSizeMb?: number
    /** The most megabytes in a thread's stack. Default: Node's own. */
    stackSizeMb?: number
  }
  /** Threads and processes: `true` gives you the stream, as `worker.stdin`. Default: `false`. */
  stdin?: boolean
  /**
   * Threads and processes: `true` gives you the stream instead of printing it. Default: `false`.
   */
  stdout?: boolean
  /**
   * Threads and processes: `true` gives you the stream instead of printing it. Default: `false`.
   */
  stderr?: boolean
  /** Shown in debuggers, and as the title of a process. Default: none. */
  name?: string
  /** Browsers: whether to send credentials when fetching a module. Default: `'same-origin'`. */
  credentials?: 'omit' | 'same-origin' | 'include'
}

/** The options of `close()`. */
export interface CloseOptions {
  /**
   * How many milliseconds pending calls may take to finish. Then they reject with `ERR_CLOSED`.
   * Default: no limit.
   */
  timeout?: number
}

/** Gives the timeout. */
export const checkCloseOptions = (options: CloseOptions | undefined): number => {
  // A listener's argument, as in `process.on('SIGTERM', close)`, is not meant as options.
  if (tagOf(options) !== 'Object') return Infinity
  checkOptions('close()', options, { timeout: aDuration })
  return options?.timeout ?? Infinity
}

const strings: OptionRule = [
  (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
  'an array of strings',
]

export const BACKEND_RULE = oneOf('thread', 'process', 'web', 'local')

/** The options that go to the platform when it makes a worker. */
export const PLATFORM_RULES: OptionRules = {
  type: oneOf('module', 'classic'),
  env: [(value) => value === SHARE_ENV || anObject[0](value), 'an object or SHARE_ENV'],
  cwd: [(value) => aString[0](value) || tagOf(value) === 'URL', 'a path or a URL'],
  argv: strings,
  execArgv: strings,
  resourceLimits: anObject,
  stdin: aBoolean,
  stdout: aBoolean,
  stderr: aBoolean,
  name: aString,
  credentials: oneOf('omit', 'same-origin', 'include'),
}

export const WORKER_RULES: OptionRules = {
  backend: BACKEND_RULE,
  workerData: anyValue,
  expose: anObject,
  setup: aFunction,
  intercept: INTERCEPTORS_RULE,
  autoTransferArgs: aBoolean,
  timeout: aDuration,
  startTimeout: aDuration,
  closeTimeout: aDuration,
  batch: aBoolean,
  sharedMemory: aBoolean,
  maxDepth: aCount(1),
  ...PLATFORM_RULES,
}

export const withDefaultTimeout = <Options extends { timeout?: number }>(
  options: Options | undefined,
  timeout: number | undefined,
): Options | undefined =>
  timeout === undefined || options?.timeout !== undefined
    ? options
    : ({ ...options, timeout } as Options)
