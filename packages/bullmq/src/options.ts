import type { ClusterOptions } from '@taskwire/cluster'
import type { CallOptions, Interceptor } from '@taskwire/core'
import { CALL_OPTION_RULES, INTERCEPTORS_RULE } from '@taskwire/core/internal'
import {
  aCount,
  aDuration,
  anyValue,
  aString,
  type OptionRule,
  type OptionRules,
} from '@taskwire/core/internal-helpers'

/** How callers and hosts find their queue in Redis. */
export interface RedisOptions {
  /** The name that callers and hosts share. */
  queue: string
  /** A `redis://` or `rediss://` URL, or whatever BullMQ takes as `connection`. */
  connection: string | object
  /** BullMQ's prefix for its keys. Default: `'bull'`. */
  prefix?: string
  /** How long Redis may be unreachable, or refuse writes, before calls fail. Default: 10,000 ms. */
  redisTimeout?: number
  /** The most bytes in one job, result or event. Default: 1 MiB. */
  maxBytes?: number
}

/** The options of a RemoteCluster. */
export interface RemoteClusterOptions extends RedisOptions {
  /** The `timeout` of calls that give none, in milliseconds. Default: none. */
  timeout?: number
  /**
   * Wraps each call that is made through the proxy. In a list, the first is the outermost.
   * Default: none.
   */
  intercept?: Interceptor | readonly Interceptor[]
  /** The `retry` of calls that give none. Default: 0. */
  retry?: number
}

/** The options of a call on a RemoteCluster, for `with` and `invokeTask`. */
export interface RemoteCallOptions extends CallOptions {
  /** Higher goes first. A whole number within a million either way. Default: 0. */
  priority?: number
  /**
   * How many more times to try if the host or its worker dies under the task. Default: the
   * cluster's `retry`.
   */
  retry?: number
}

/**
 * The options of `serve`: those of the queue, and those of a Cluster. It lacks `retry`, which each
 * call brings, `maxQueue`, since jobs wait in Redis, and `intercept`.
 */
export interface ServeOptions
  extends RedisOptions,
    Omit<ClusterOptions, 'retry' | 'maxQueue' | 'intercept'> {
  /** How long a host may be silent before its tasks count as lost. Default: 30,000 ms. */
  lockDuration?: number
}

export const MAX_PRIORITY = 1_000_000
export const DEFAULT_REDIS_TIMEOUT = 10_000
export const DEFAULT_MAX_BYTES = 1024 * 1024

const aRetry: OptionRule = [
  (value) => Number.isSafeInteger(value) && (value as number) >= 0,
  'a whole number',
]

export const REDIS_RULES: OptionRules = {
  queue: [(value) => typeof value === 'string' && /^[^:]+$/.test(value), 'a name without colons'],
  // Checked apart, since an error here would show the value, and with it the password.
  connection: anyValue,
  prefix: aString,
  redisTimeout: aDuration,
  maxBytes: aCount(1024),
}

export const REMOTE_CLUSTER_RULES: OptionRules = {
  ...REDIS_RULES,
  timeout: aDuration,
  intercept: INTERCEPTORS_RULE,
  retry: aRetry,
}

export const REMOTE_CALL_RULES: OptionRules = {
  ...CALL_OPTION_RULES,
  priority: [
    (value) => Number.isInteger(value) && Math.abs(value as number) <= MAX_PRIORITY,
    `a whole number from -${MAX_PRIORITY} to ${MAX_PRIORITY}`,
  ],
  retry: aRetry,
}
