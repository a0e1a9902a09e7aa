import { ProxyWorker } from 'taskwire'
import { afterEach, inject } from 'vitest'

/** The options that select the backend under test. */
export const variant = inject('variant') ?? {}
export const { backend = 'thread' } = variant

export const isBrowser = backend === 'web'
export const movesBuffers = backend !== 'process'
// WebKitGTK has none even on an isolated page.
export const sharesMemory = isBrowser
  ? 'SharedArrayBuffer' in globalThis && crossOriginIsolated
  : backend === 'thread'

// What a compiled `using` calls, also where the language lacks these symbols.
export const DISPOSE = Symbol.dispose ?? Symbol.for('Symbol.dispose')
export const ASYNC_DISPOSE = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')

const fixtures = import.meta.url.replace(/support\/[^/]*$/, 'fixtures/')

export const fixture = (name) => new URL(name, fixtures)

const started = []

/** Ends `thing`, a worker or a pool, when the test does. */
export const tidy = (thing) => {
  started.push(thing)
  return thing
}

afterEach(() => Promise.all(started.splice(0).map((thing) => thing.destroy())))

export const spawn = (name = 'api.js', options = {}) =>
  tidy(new ProxyWorker(fixture(name), { ...variant, ...options }))

const node = (name) => globalThis.process.getBuiltinModule(name)

/** A factory for the backend under test, as a user would write it. */
export const factoryOf = (name) => {
  const url = fixture(name)
  if (isBrowser) return () => new Worker(url, { type: 'module' })
  if (backend === 'thread') return () => new (node('worker_threads').Worker)(url)
  return () => node('child_process').fork(node('url').fileURLToPath(url), { silent: true })
}

/** The arguments of the next such event. */
export const nextEvent = (emitter, name) =>
  new Promise((resolve) => emitter.once(name, (...args) => resolve(args)))

/** The reason that `promise` rejects with. Fails if it resolves. */
export const failureOf = (promise) =>
  Promise.resolve(promise).then(
    (value) => {
      throw new Error(`Expected a rejection, but got ${value}`)
    },
    (reason) => reason,
  )

export const collect = async (iterable) => {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}

export const range = (length) => Array.from({ length }, (_, index) => index)

/** Keeps this thread busy, as a user's synchronous code might. */
export const block = (milliseconds) => {
  const end = Date.now() + milliseconds
  while (Date.now() < end);
}

export const withResolvers = () => {
  const deferred = {}
  deferred.promise = new Promise((resolve) => Object.assign(deferred, { resolve }))
  return deferred
}
