import type { ClusterOptions } from '@taskwire/cluster'
import type { CallOptions } from '@taskwire/core'
import {
  aCount,
  aDuration,
  anyValue,
  aString,
  CALL_OPTION_RULES,
  type OptionRule,
  type OptionRules,
} from '@taskwire/core/internal'

export interface RedisOptions {
  /** The name that callers and hosts share. */
  queue: string
  /** A `redis://` or `rediss://` URL, or whatever BullMQ takes as `connection`. */
  connection: string | object
  /** BullMQ's prefix for its keys. Default: `'bull'`. */
  prefix?: string
  /** How long Redis may be unreachable, or refuse writes, before calls fail. Default: 10,000 ms. */
  redisTimeout?: number
  /** The largest job, result or event. Default: 1 MiB. */
  maxBytes?: number
}

export interface RemoteClusterOptions extends RedisOptions {
  /** The `timeout` of calls that give none. Default: none. */
  timeout?: number
  /** The `retry` of calls that give none. Default: 0. */
  retry?: number
}

export interface RemoteCallOptions extends CallOptions {
  /** Higher goes first. A whole number within a million either way. Default: 0. */
  priority?: number
  /** Further tries if the host or its worker dies under the task. */
  retry?: number
}

/** A call brings its own `retry`, and the queue in Redis stands in for a local one. */
export interface ServeOptions extends RedisOptions, Omit<ClusterOptions, 'retry' | 'maxQueue'> {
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
