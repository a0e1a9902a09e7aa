import { describeValue } from '@taskwire/core/internal-helpers'
import type { ScriptType } from '../both/topics.js'
import type { WorkerTools } from '../worker/types.js'
import type { Host, WorkerFactory } from './backends/host.js'
import type { StartOptions } from './options.js'

/** What `inline` or `fromComlink` returns. */
export interface PreparedSource<Api = unknown> {
  /** Only in types: lets the API be inferred. */
  readonly '~api'?: Api
  readonly '~source': unknown
}

/** A path or URL, a factory, or a prepared source. */
export type WorkerSource<Api = unknown> = string | URL | WorkerFactory | PreparedSource<Api>

/** A module or a script that calls `serveBundle`, or CommonJS that has the worker's exports. */
type BundleType = ScriptType | 'commonjs'

/** A source, sorted by kind. */
export type Source =
  | { location: string | URL }
  /** What taskwire/plugin made of a worker's file. */
  | { location: string | URL; bundle: BundleType }
  | { code: string }
  | { factory: WorkerFactory }
  /** A factory's worker that is spoken to through an adapter. */
  | { factory: WorkerFactory; adapt: (host: Host, options: StartOptions) => Host }

export const classifySource = (source: WorkerSource): Source => {
  if (typeof source === 'function') return { factory: source }
  if ((typeof source === 'string' && source) || (source as URL)?.href) {
    return { location: source as string | URL }
  }
  const prepared = (source as PreparedSource | undefined)?.['~source']
  if (prepared) return prepared as Source
  const isWorker = typeof (source as { terminate?: unknown })?.terminate === 'function'
  throw new TypeError(
    isWorker
      ? 'Pass a function that makes the worker, not the worker: () => new Worker(...).'
      : `A worker's source is a path, a URL, a factory or inline(fn), not ${describeValue(source)}.`,
  )
}

/**
 * A worker made of one function, which runs in the worker and returns the API. Only its text
 * crosses, so it cannot use variables from around it: pass those as `workerData`.
 *
 * @example
 * const scaler = inline(({ workerData }) => ({ scale: (n: number) => n * workerData }))
 * console.log(await new ProxyWorker(scaler, { workerData: 10 }).proxy.scale(4))
 */
export const inline = <Api extends object>(
  define: (tools: WorkerTools) => Api | Promise<Api>,
): PreparedSource<Api> => {
  const code = typeof define === 'function' ? Function.prototype.toString.call(define) : ''
  if (!code || /\{\s*\[native code\]\s*\}$/.test(code)) {
    throw new TypeError('inline() takes a function written in JavaScript, and not a bound one.')
  }
  return { '~source': { code } }
}
