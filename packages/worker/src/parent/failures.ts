import { TaskwireError } from '@taskwire/core'
import { isNode, messageOf, microtask, noop, warn } from '@taskwire/core/internal-helpers'
import { BaseEndpoint } from '@taskwire/core/internal-transports'
import { PLACE_IN_STACK } from '../both/topics.js'
import type { Host } from './backends/host.js'
import type { Plan } from './backends/plan.js'

/** An error that the worker reported just before it ended. It may be any value at all. */
export interface Crash {
  error: unknown
}

export const nameOf = ({ entry }: Plan): string =>
  entry && 'url' in entry && !entry.url.startsWith('data:')
    ? `The worker ${entry.isBundle ? entry.url.replace(/#.*/, '') : entry.url}`
    : 'The worker'

const EXPOSE_ADVICE = " A factory's worker must call expose(api) to become ready."

const warned = new WeakSet<object>()

/** It may only be slow, so its calls go on waiting. A pool's workers share one warning. */
export const warnOfNoExpose = ({ launch }: Plan, milliseconds: number): void => {
  if (!warned.has(launch)) warn(`A worker is not ready after ${milliseconds} ms.${EXPOSE_ADVICE}`)
  warned.add(launch)
}

const BUNDLER_CURES =
  "Add taskwire/plugin to the bundler, or use a factory, () => new Worker(new URL(...), { type: 'module' }), whose file calls expose(api)."

const INLINE_ADVICE =
  ' An inline function cannot use the variables around it, nor helpers that a compiler adds, as esbuild does with both minify and keepNames. Give it a file of its own.'

/** What browsers and Node say of a module, or one of its imports, that they cannot get. */
const IMPORT_FAILURE =
  /module specifier|specifier .*bare|imported module|module script|Module name|ENOENT|Cannot find/i

const adviceOn = ({ entry, backend }: Plan, message: string): string => {
  if (isNode && /did not self-register/.test(message) && backend !== 'process') {
    return " That native addon works in only one thread of a process. Use the backend 'process'."
  }
  if (!isNode && entry && /Trusted/.test(message))
    return " Allow it with: trusted-types taskwire 'allow-duplicates'. In webpack, set output.trustedTypes."
  if (entry && !('url' in entry) && / is not defined$/.test(message)) return INLINE_ADVICE
  if (!entry || !('url' in entry)) return ''
  const { url, isBundle } = entry
  if (isBundle) {
    return (isNode ? /^Cannot find module/ : /not load/).test(message)
      ? `${isNode ? '.' : ''} A library's worker needs taskwire/plugin in the app, or embed.`
      : ''
  }
  // Vite inlines a small asset; larger ones, and other bundlers', are given hashed names.
  const isAsset = /^data:|\/(assets|\.next|_next)\/|\/[\da-f]{16,}\.\w+$/.test(url)
  const isUnloadable = IMPORT_FAILURE.test(message) || url.startsWith('data:video/')
  if (isAsset && isUnloadable)
    return ` A bundler has copied the worker's file without its imports. ${BUNDLER_CURES}`
  const isMissing = isNode && url.startsWith('file:') && /^ENOENT.*lstat/.test(message)
  return isMissing
    ? `. Check the path: a relative string starts from the working directory. If this program is a bundle, the file was left out of it. ${BUNDLER_CURES}`
    : ''
}

const describe = (plan: Plan, cause: unknown): string =>
  messageOf(cause).replace(/(data:[^,\s]*,)[^\s"]{40,}/g, '$1…') + adviceOn(plan, messageOf(cause))

export const startTimedOut = (plan: Plan, milliseconds: number): TaskwireError =>
  new TaskwireError(
    'ERR_WORKER_START',
    `${nameOf(plan)} was not ready after ${milliseconds} ms. If it is only slow, raise startTimeout.${plan.entry ? '' : EXPOSE_ADVICE}`,
    { cause: new TaskwireError('ERR_TIMEOUT', `startTimeout (${milliseconds} ms) passed.`) },
  )

export const setupFailed = (plan: Plan, cause: unknown): TaskwireError =>
  new TaskwireError('ERR_WORKER_START', `${nameOf(plan)} failed in setup: ${messageOf(cause)}`, {
    cause,
  })

export const setupTimedOut = (milliseconds: number): TaskwireError =>
  new TaskwireError(
    'ERR_TIMEOUT',
    `startTimeout (${milliseconds} ms) passed. It must call the worker that it is given.`,
  )

/** The error for calls to a worker that ended unasked. `ending` is what its endpoint knows. */
export const explainEnd = (
  plan: Plan,
  wasReady: boolean,
  ending: TaskwireError,
  crash: Crash | undefined,
): TaskwireError => {
  const { exitCode = null, signal = null } = ending
  const cause = crash ? crash.error : ending.cause
  const hasCause = !!crash || cause !== undefined
  if (wasReady) {
    const message = hasCause
      ? `${nameOf(plan)} crashed: ${describe(plan, cause)}`
      : ending.message.replace('The worker', () => nameOf(plan))
    return new TaskwireError('ERR_WORKER_EXIT', message, { exitCode, signal, cause })
  }
  const advice = !hasCause && exitCode === 0 && !plan.entry ? EXPOSE_ADVICE : ''
  const place = isNode && cause instanceof Error && cause.stack?.match(PLACE_IN_STACK)?.[0]
  return new TaskwireError(
    'ERR_WORKER_START',
    `${nameOf(plan)} failed to start: ${describe(plan, hasCause ? cause : ending)}${place ? ` (at ${place})` : advice}`,
    { exitCode, signal, cause: hasCause ? cause : ending },
  )
}

class DeadEndpoint extends BaseEndpoint {
  postMessage(): void {}
}

/** Stands in for a worker that could not even be made, so that it fails the way others do. */
export const failedHost = (plan: Plan, cause: unknown): Host => {
  const endpoint = new DeadEndpoint()
  const reason = new TaskwireError('ERR_WORKER_EXIT', messageOf(cause), { cause, exitCode: 1 })
  microtask(() => endpoint.dispatch('close', { reason }))
  return {
    backend: plan.backend ?? 'local',
    native: undefined,
    endpoint,
    label: 'not started',
    failure: reason,
    gone: Promise.resolve(1),
    hold: noop,
    kill: noop,
  }
}
