import { TaskwireError } from '../errors.js'

const NATIVE_CLASSES = /^(Eval|Range|Reference|Syntax|Type|URI|Aggregate)Error$/

/** The name of the nearest class of `error` that every peer has. */
export const classOfError = (error: Error): string => {
  if (error instanceof TaskwireError) return 'TaskwireError'
  if (error instanceof DOMException) return 'DOMException'
  // By name, since the error may come from another realm.
  for (let link = error; link; link = Object.getPrototypeOf(link)) {
    const name = link.constructor?.name
    if (NATIVE_CLASSES.test(name)) return name
  }
  return 'Error'
}

/** An error of that class, for the sender's fields to be put on. */
export const createError = (className: string, name: string, message: string): Error => {
  if (className === 'DOMException') return new DOMException(message, name)
  const native = NATIVE_CLASSES.test(className) ? Reflect.get(globalThis, className) : Error
  return Reflect.construct(Error, [message], className === 'TaskwireError' ? TaskwireError : native)
}
