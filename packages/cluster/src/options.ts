import type { CallOptions } from '@taskwire/core'
import { CALL_OPTION_RULES, type UnknownApi } from '@taskwire/core/internal'
import {
  aBoolean,
  aCount,
  aDuration,
  isNode,
  type OptionRule,
  type OptionRules,
} from '@taskwire/core/internal-helpers'
import type { Backend, WorkerOptions } from '@taskwire/worker'
import {
  DEFAULT_CLOSE_TIMEOUT,
  DEFAULT_START_TIMEOUT,
  platform,
  WORKER_RULES,
} from '@taskwire/worker/internal'

/** The options of a Cluster: its own, and those of a ProxyWorker, which apply to each worker. */
export interface ClusterOptions<Api = UnknownApi> extends Omit<WorkerOptions<Api>, 'restart'> {
  /** The most workers. Default: the available parallelism. */
  threads?: number
  /** With fewer than `threads`, the pool grows on demand and shrinks when idle. Default: `threads`. */
  minThreads?: number
  /** How long a worker above `minThreads` may be idle. Default: 30,000 ms. */
  idleTimeout?: number
  /** How many tasks run at once in a worker. Default: 1. */
  concurrency?: number
  /** `false` sends each task straight to the least loaded worker. Default: `true`. */
  canEnqueueTasks?: boolean
  /** How many tasks may wait. Past it, calls reject with `ERR_QUEUE_FULL`. Default: no limit. */
  maxQueue?: number
  /**
   * `true` lets a task that returns a stream keep its slot until that stream ends, so that
   * `concurrency` and `maxQueue` bound streams too. Default: `false`.
   */
  holdForStreams?: boolean
  /** Limits how many tasks start in any span of time. Default: no limit. */
  rateLimit?: {
    /** The most tasks that may start in one interval. */
    tasks: number
    /** The length of the interval, in milliseconds. */
    interval: number
  }
  /** The wait before the first worker starts. Default: 0 ms. */
  startupDelay?: number
  /** The wait between the starts of two workers. Default: 0 ms. */
  workerStartupDelay?: number
  /** Further tries of a task whose worker died under it. Default: 0. */
  retry?: number
  /** How long a cancelled task may run on before its worker is killed. Default: 1,000 ms. */
  killGrace?: number
  /** A worker is replaced after this many tasks. Default: never. */
  maxTasksPerWorker?: number
  /**
   * Threads and processes: a worker is replaced once a task leaves more bytes than this in its heap
   * and buffers. Default: no limit.
   */
  maxMemoryPerWorker?: number
}

/** The options of a call on a Cluster, for `with` and `invokeTask`. */
export interface ClusterCallOptions extends CallOptions {
  /** Higher goes first. Default: 0. */
  priority?: number
  /**
   * Calls with equal keys go to the same worker. Default: none, so any worker may take the call.
   */
  key?: string | number
  /**
   * Waiting tasks of one priority take turns by group, and a full queue refuses those of the
   * longest. Default: none, which is a group too.
   */
  group?: string | number
  /**
   * How many more times to try if the worker dies under the task. Its arguments are then copied,
   * not moved. Default: the cluster's `retry`.
   */
  retry?: number
}

const isWhole = (value: unknown, least: number): boolean =>
  Number.isInteger(value) && (value as number) >= least

const aFiniteCount = (least: number): OptionRule => [
  (value) => isWhole(value, least),
  `a whole number of at least ${least}`,
]

const aDelay: OptionRule = [
  (value) => aDuration[0](value) && value !== Infinity,
  'a number of milliseconds',
]

const aName: OptionRule = [
  (value) => typeof value === 'string' || Number.isFinite(value),
  'a string or a number',
]

export const CLUSTER_RULES: OptionRules = {
  threads: aFiniteCount(1),
  minThreads: aFiniteCount(0),
  idleTimeout: aDuration,
  concurrency: aCount(1),
  canEnqueueTasks: aBoolean,
  maxQueue: aCount(0),
  holdForStreams: aBoolean,
  rateLimit: [
    (value) => {
      const { tasks, interval } = (value ?? {}) as { tasks?: unknown; interval?: unknown }
      return isWhole(tasks, 1) && aDelay[0](interval) && interval !== 0
    },
    '{ tasks, interval }, both above 0',
  ],
  startupDelay: aDelay,
  workerStartupDelay: aDelay,
  retry: aCount(0),
  killGrace: aDuration,
  maxTasksPerWorker: aCount(1),
  maxMemoryPerWorker: aCount(1),
  ...WORKER_RULES,
}

export const CLUSTER_CALL_RULES: OptionRules = {
  ...CALL_OPTION_RULES,
  priority: [Number.isFinite, 'a number'],
  key: aName,
  group: aName,
  retry: aCount(0),
}

type Optional = 'rateLimit' | 'timeout' | 'maxMemoryPerWorker'
type PoolOption =
  Exclude<keyof ClusterOptions, keyof WorkerOptions | Optional> | 'closeTimeout' | 'startTimeout'

export interface Settings
  extends Required<Pick<ClusterOptions, PoolOption>>,
    Pick<ClusterOptions, Optional> {
  /** How many tasks a worker may run at once. */
  slots: number
  /** Whether a task may wait in a busy worker. Not where each start has to be allowed. */
  sendsAhead: boolean
}

export const settingsOf = (options: ClusterOptions, backend: Backend | undefined): Settings => {
  const {
    minThreads,
    rateLimit,
    concurrency = 1,
    canEnqueueTasks = true,
    holdForStreams = false,
    maxTasksPerWorker = Infinity,
  } = options
  const maxMemoryPerWorker =
    options.maxMemoryPerWorker === Infinity ? undefined : options.maxMemoryPerWorker
  if (maxMemoryPerWorker && (!isNode || backend === 'local')) {
    throw new TypeError(
      'The option "maxMemoryPerWorker" needs threads or processes. Use "maxTasksPerWorker".',
    )
  }
  const slots = canEnqueueTasks ? concurrency : Infinity
  const threads = options.threads ?? Math.max(1, platform.cores, minThreads ?? 1)
  if (minThreads !== undefined && minThreads > threads) {
    throw new TypeError(
      `The option "minThreads" (${minThreads}) must not exceed "threads" (${threads}).`,
    )
  }
  return {
    threads,
    minThreads: minThreads ?? threads,
    idleTimeout: options.idleTimeout ?? 30_000,
    concurrency,
    canEnqueueTasks,
    slots,
    holdForStreams,
    sendsAhead: !rateLimit && !maxMemoryPerWorker && !holdForStreams,
    maxQueue: options.maxQueue ?? Infinity,
    rateLimit,
    startupDelay: options.startupDelay ?? 0,
    workerStartupDelay: options.workerStartupDelay ?? 0,
    retry: options.retry ?? 0,
    killGrace: options.killGrace ?? 1000,
    maxTasksPerWorker,
    maxMemoryPerWorker,
    startTimeout: options.startTimeout ?? DEFAULT_START_TIMEOUT,
    closeTimeout: options.closeTimeout ?? DEFAULT_CLOSE_TIMEOUT,
    timeout: options.timeout,
  }
}
