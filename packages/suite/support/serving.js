import { createPool } from './pools.js'
import { withResolvers } from './workers.js'

export const createServingPool = (options) => createPool({ threads: 1, ...options }, 'serving.js')

/** A callback for a task to wait on. `reached` resolves when it is called, and `open` lets it return. */
export const createGate = () => {
  const [reached, opened] = [withResolvers(), withResolvers()]
  const wait = (value) => {
    reached.resolve(value)
    return opened.promise
  }
  return { wait, reached: reached.promise, open: opened.resolve }
}

/** Keeps a slot of `proxy`'s pool until the returned function is called. */
export const occupy = async (proxy) => {
  const gate = createGate()
  const task = proxy.call(gate.wait)
  task.catch(() => {})
  await gate.reached
  return () => {
    gate.open()
    return task
  }
}

/** What a call gives, or its error's code. */
export const outcomeOf = (call) => call.catch(({ code }) => code)
