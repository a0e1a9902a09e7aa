// Node's async context: what AsyncLocalStorage, and all else that is built on async hooks, sees.

import { builtinModule } from './builtin-module.js'

export interface AsyncContext {
  runInAsyncScope<Args extends unknown[], Result>(
    action: (...args: Args) => Result,
    receiver?: unknown,
    ...args: Args
  ): Result
}

type ContextClass = new (type: string) => AsyncContext

let Context: ContextClass | undefined

/** The context of this moment, to run code in later. For use where `isNode` holds. */
export const captureContext = (): AsyncContext => {
  Context ??= class extends (
    (builtinModule('async_hooks') as { AsyncResource: ContextClass }).AsyncResource
  ) {
    /** Without this, Jest would report it as a handle that keeps the process alive. */
    hasRef(): boolean {
      return false
    }
  }
  return new Context('taskwire')
}

/** `action`, made to run in the context of this moment, whoever calls it. */
export const bindToContext = <Args extends unknown[]>(
  action: (...args: Args) => void,
): ((...args: Args) => void) => {
  const context = captureContext()
  return (context.runInAsyncScope<Args, void>).bind(context, action, undefined)
}
