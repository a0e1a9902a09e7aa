import { builtinModule } from './builtin-module.js'

// What the kernel takes from its host. All is found at run time, so one build serves every platform.

interface Host {
  __pwClock?: { builtins?: Record<string, unknown> }
}

export interface Schedule {
  (callback: () => void): void
  /** Whether nothing but microtasks would run before a callback that is scheduled now. */
  isDirect?(): boolean
  /** Gives a function that schedules `callback`, for one that is scheduled very often. */
  prepare?(callback: () => void): () => void
}

/** Or Bun or Deno. In the build for browsers it is a constant, and what depends on it drops out. */
export const isNode = !!builtinModule('process')

export const noop = (): void => {}

export const isObject = (value: unknown): value is object =>
  (typeof value === 'object' && value !== null) || typeof value === 'function'

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/**
 * A timer or clock of the host, to be kept from load on. If fake timers were there first, this is
 * the one that they replaced. Sinon's, which Jest and Vitest use, and Playwright's both keep it.
 */
export const unfaked = <Member>(name: string, owner: object = globalThis): Member => {
  const member = (owner as Record<string, { clock?: Record<string, unknown> }>)[name]
  const ofPlaywright = (owner as Host).__pwClock?.builtins?.[name]
  return (ofPlaywright ?? member?.clock?.[`_${name}`] ?? member) as Member
}

/** For what works, but not as the user is likely to expect. */
export const warn = (message: string): void => {
  const process = builtinModule<NodeJS.Process>('process')
  if (process) process.emitWarning(message, 'TaskwireWarning')
  else console.warn(`taskwire: ${message}`)
}

const resolved = /* @__PURE__ */ Promise.resolve()

/** Like `queueMicrotask`, which can be faked, and on Node costs ten times as much. */
export const microtask: Schedule = (callback) => void resolved.then(callback)

/**
 * Schedules by a message, which has no 4 ms clamp as browsers' timers do. A browser runs all
 * microtasks after each listener, so one message serves as many callbacks as it has listeners.
 */
export const scheduleByMessage = (listeners: number): Schedule => {
  const callbacks: (() => void)[] = []
  let channel: MessageChannel | undefined
  let isPosted = false
  let listenersLeft = 0
  const post = (): void => channel?.port2.postMessage(0)
  const schedule: Schedule = (callback) => {
    if (!channel) {
      channel = new MessageChannel()
      for (let left = listeners; left--; ) {
        channel.port1.addEventListener('message', (event) => {
          isPosted = callbacks.length > 0
          listenersLeft = isPosted ? left : 0
          if (!isPosted) event.stopImmediatePropagation()
          else if (!left) post()
          callbacks.shift()?.()
        })
      }
      channel.port1.start()
    }
    callbacks.push(callback)
    if (!isPosted) post()
    isPosted = true
  }
  schedule.isDirect = () => listenersLeft > 0 && !callbacks.length
  return schedule
}

const findAfterMicrotasks = (): Schedule => {
  const process = builtinModule<object>('process')
  if (!process) return scheduleByMessage(64)
  // Only Node is known to run a tick no sooner than the last microtask.
  if ('Bun' in globalThis || 'Deno' in globalThis) return unfaked('setImmediate')
  const nextTick = unfaked<Schedule>('nextTick', process)
  const schedule: Schedule = (callback) => microtask(() => nextTick(callback))
  schedule.isDirect = () => true
  schedule.prepare = (callback) => resolved.then.bind(resolved, nextTick.bind(undefined, callback))
  return schedule
}

/** Runs `callback` once all microtasks have run, and those that they queue. */
export const afterMicrotasks = /* @__PURE__ */ findAfterMicrotasks()

/** State that every copy of the library in this thread has in common. */
export const sharedState = <State>(name: string, initial: State): State => {
  const key = Symbol.for(`taskwire.${name}`)
  // Only the first copy's takes effect.
  Reflect.defineProperty(globalThis, key, { value: initial })
  return (globalThis as unknown as Record<symbol, State>)[key]
}

export interface Deferred<Value> {
  promise: Promise<Value>
  resolve(value: Value): void
  reject(reason: unknown): void
}

/** A promise to settle from outside. Ignoring its rejection is harmless. */
export const defer = <Value = void>(): Deferred<Value> => {
  const deferred = {} as Deferred<Value>
  deferred.promise = new Promise((resolve, reject) => Object.assign(deferred, { resolve, reject }))
  deferred.promise.catch(noop)
  return deferred
}
