import type { Connection, ConnectOptions, Endpoint } from '@taskwire/core'
import * as core from '@taskwire/core/internal'

/** Something that `connect` can do only if it is named, so that a page pays only for what it uses. */
export interface Feature {
  readonly '~parts': readonly unknown[]
}

/** Functions and `remote()` objects as values, and `new proxy.Class()`. */
export const references: Feature = { '~parts': [core.references] }

/** Async generators, web streams and Node streams as values. It brings `references` with it. */
export const streams: Feature = { '~parts': [core.references, core.streams] }

/** The call options `signal`, `timeout` and `context`, `currentTask()`, and signals as values. */
export const cancellation: Feature = { '~parts': [core.cancellation, core.links] }

/** The options of the lite `connect`. */
export interface LiteOptions extends Omit<ConnectOptions, 'batch' | 'intercept' | 'onCall'> {
  /** Which of `references`, `streams` and `cancellation` the connection has. Default: none. */
  features?: readonly Feature[]
}

/**
 * Connects to whoever calls `connect`, this one or the full one, on the other end of `endpoint`.
 * Without features it has nested calls both ways, reads, whole errors and marked transfers.
 *
 * @example
 * const { proxy } = connect(worker, { features: [references] })
 * await proxy.render((percent: number) => console.log(percent))
 */
export const connect = <Api = core.UnknownApi>(
  endpoint: Endpoint,
  options: LiteOptions = {},
): Connection<Api> => {
  const given = options?.features ?? []
  const isList = Array.isArray(given) && given.every((feature) => feature?.['~parts'])
  const parts = isList ? given.flatMap((feature): core.Feature[] => feature['~parts']) : []
  return core.connectWith(parts, endpoint, options, {
    features: [() => isList, 'an array of references, streams or cancellation'],
  })
}
