import { unwatchAbort, watchAbort } from '../../kernel/abort.js'
import type { Rules } from '../../kernel/call.js'
import type { Callee } from '../../kernel/callee.js'
import type { OptionRule } from '../../kernel/options.js'
import { isObject } from '../../kernel/platform.js'
import type { UnknownApi } from '../../kernel/remote-types.js'
import type { CallOptions, Target } from '../../kernel/target.js'
import { HEADERS_KEY, type Task } from '../../kernel/task.js'

/** A call, as an interceptor sees it. What it changes here counts from its next `next()` on. */
export interface InterceptedCall {
  /** The function's dotted path, as in `math.add`. */
  readonly path: string
  /** The call's arguments. */
  args: UnknownApi[]
  /** What the task reads as `currentTask().context`. */
  context: UnknownApi
  /** Text for the interceptors of the other side, such as a trace's id. The task does not see it. */
  headers: Record<string, string>
}

/**
 * Wraps a call. `next()` makes the call, or runs the next interceptor, and what this returns is the
 * call's result.
 *
 * @example
 * const log: Interceptor = (call, next) => {
 *   console.log(call.path, call.args)
 *   return next()
 * }
 */
export type Interceptor = (call: InterceptedCall, next: () => Promise<UnknownApi>) => unknown

/** One, or a list of which the first is the outermost. */
export type Interceptors = Interceptor | readonly Interceptor[]

export const INTERCEPTORS_RULE: OptionRule = [
  (value) => [value].flat().every((each) => typeof each === 'function'),
  'a function (call, next), or a list of them',
]

const runChain = (
  interceptors: readonly Interceptor[],
  call: InterceptedCall,
  last: () => unknown,
): Promise<unknown> => {
  const step = async (index: number): Promise<unknown> =>
    await (index < interceptors.length ? interceptors[index](call, () => step(index + 1)) : last())
  return step(0)
}

/** While a call is under way it hears its signal itself. This is for when an interceptor holds it. */
const orAborted = (
  chain: Promise<unknown>,
  signal: AbortSignal,
  isHeld: () => boolean,
): Promise<unknown> =>
  new Promise((resolve, reject) => {
    const watcher = { cancel: (reason: unknown) => isHeld() && reject(reason) }
    if (signal.aborted) watcher.cancel(signal.reason)
    else watchAbort(signal, watcher)
    chain.then(resolve, reject).finally(() => unwatchAbort(signal, watcher))
  })

/** Gives `target`, or with any interceptors one that passes each call through them. */
export const interceptOutgoing = <Options extends CallOptions>(
  target: Target<Options>,
  given: Interceptors | undefined,
  iterate: Rules['iterate'],
): Target<Options> => {
  const interceptors = [given ?? []].flat()
  if (!interceptors.length) return target
  const invoke: Target<Options>['invoke'] = (kind, path, args, options) => {
    const call = { path: path.join('.'), args: [...args], context: options?.context, headers: {} }
    let underWay = 0
    const chain = runChain(interceptors, call, () => {
      const context = Object.keys(call.headers).length
        ? { [HEADERS_KEY]: call.headers, context: call.context }
        : call.context
      const settings = context === options?.context ? options : { ...options, context }
      underWay++
      return target.invoke(kind, path, call.args, settings as Options).finally(() => underWay--)
    })
    const promise = options?.signal ? orAborted(chain, options.signal, () => !underWay) : chain
    return Object.assign(promise, { [Symbol.asyncIterator]: iterate })
  }
  return { isCallable: target.isCallable, isIntercepted: true, invoke }
}

/** Passes each call to the API through `interceptors`. */
export const interceptIncoming = (callee: Callee, interceptors: readonly Interceptor[]): void => {
  const around = (task: Task, run: (task: Task) => unknown): unknown => {
    const { path, args, context, headers } = task
    const texts = Object.entries(isObject(headers) ? headers : {}).filter(
      ([, value]) => typeof value === 'string',
    )
    const call = { path: path.join('.'), args, context, headers: Object.fromEntries(texts) }
    return runChain(interceptors, call, () => {
      task.args = call.args
      task.context = call.context
      // An interceptor may have awaited, and so left the task.
      return callee.runAs(task, run)
    })
  }
  callee.around = interceptors.length ? around : undefined
}
