// What a supervised worker and its parent say to each other, on top of core's protocol.

export const enum Topic {
  /** To the worker, before anything else: the `workerData`, and a `Start`. */
  Start = 'start',
  /** Either way: a raw message, and the ports that go with it. */
  Message = 'message',
  /** To the parent: the error that is about to end the worker. */
  Crash = 'crash',
  /** To the parent, from a worker whose platform does not report its end: the exit code. */
  Exit = 'exit',
  /** To the parent: which stream, and a chunk of it. */
  Output = 'output',
  /** To a pool, without shared memory: the id of a task that is about to start. */
  Started = 'started',
  /** To a pool, from a worker with streams: the id of a task that takes the thread, or none once it awaits. */
  Holding = 'holding',
  /** To a pool: the worker is over `maxMemoryPerWorker`. */
  Full = 'full',
  /** To a process: it is to outlive SIGTERM, which its parent handles. */
  Shield = 'shield',
  /** To a process: it is being terminated. */
  Stop = 'stop',
  /**
   * From an end that blocks: its mailbox and, on Node, a port. With neither, it asks how many
   * calls wait for the sender.
   */
  Blocking = 'blocking',
}

export type ScriptType = 'module' | 'classic'
export const OUTPUTS = ['stdout', 'stderr'] as const

export type OutputName = (typeof OUTPUTS)[number]

/** What the worker is to load. A factory's worker has loaded itself. */
export type Entry =
  { url: string; type: ScriptType | undefined; style?: Style; isBundle?: true } | { code: string }

/**
 * For files started by taskwire's Worker class. A `factory` one is ready when it calls `expose`.
 * A `web` one is ready when it listens, and lives on after an uncaught error, as in a browser.
 */
export type Style = 'factory' | 'web'

/** What a pool tells each of its workers. */
export interface PoolStart {
  workerId: number
  maxMemory?: number
  /** A task may start past its deadline if the one before it started no longer ago than this. */
  patienceMs?: number
  /** Earlier releases take none. */
  takesSubtasks?: boolean
  /** Only from earlier releases, which offer tasks there to a worker that takes their ring. */
  queue?: SharedArrayBuffer
}

export interface Start {
  entry: Entry | undefined
  autoTransferArgs: boolean
  batch: boolean
  maxDepth: number
  concurrency: number
  pool: PoolStart | undefined
  sharedMemory: boolean
  /** Whether a pool's tasks carry deadlines, and announce their starts. Default: in a process. */
  announcesStarts?: boolean
  /** Where each end tells the other what it must know even while it blocks. */
  status?: SharedArrayBuffer
  maySpin: boolean
  /** The streams to send over the connection, in order with the replies. */
  forwardedOutput: OutputName[]
  /** The widths of those that end in a terminal. */
  terminals?: Partial<Record<OutputName, number>>
  /** Web Locks to hold for as long as it lives. It ends if one is taken from it. */
  locks?: string[]
}

/** What a thread adds to an empty packet, to print after the connection has ended. */
export interface LastOutput {
  lastOutput?: { name: OutputName; chunk: unknown }
}

export const LIFECYCLE_EVENTS: readonly string[] = [
  'online',
  'exit',
  'error',
  'running',
  'idle',
  'task-start',
  'task-end',
  'message',
]

export const refuseLifecycleEvent = (name: string): void => {
  if (!LIFECYCLE_EVENTS.includes(name)) return
  const cure = name === 'message' ? 'Use postMessage().' : 'Choose another name.'
  throw new TypeError(`"${name}" is one of taskwire's own events and cannot be emitted. ${cure}`)
}

/** The `file:line` that Node puts above the stack of a syntax error. */
export const PLACE_IN_STACK = /^(file:|\/|\w:\\).*:\d+(?=\n)/
