import { TaskwireError } from '../errors.js'
import { tagOf } from '../platform.js'
import { isNative } from './type-of.js'

const NATIVE_CLASSES = /^(Eval|Range|Reference|Syntax|Type|URI|Aggregate|Suppressed)Error$/
const WASM_CLASSES = /^(Compile|Link|Runtime)Error$/

/** The name of the nearest class of `error` that a peer can be expected to have. */
export const classOfError = (error: Error): string => {
  if (error instanceof TaskwireError) return 'TaskwireError'
  if (error instanceof DOMException || tagOf(error) === 'DOMException') return 'DOMException'
  // By name, since the error may come from another realm.
  for (let link = error; link; link = Object.getPrototypeOf(link)) {
    const name = link.constructor?.name
    if (NATIVE_CLASSES.test(name)) return name
    if (WASM_CLASSES.test(name) && isNative(link.constructor)) return name
  }
  return 'Error'
}

/** An error of that class, for the sender's fields to be put on. */
export const createError = (className: string, name: string, message: string): Error => {
  if (className === 'DOMException') return new DOMException(message, name)
  const home = WASM_CLASSES.test(className)
    ? globalThis.WebAssembly
    : NATIVE_CLASSES.test(className) && globalThis
  const Class = className === 'TaskwireError' ? TaskwireError : Object(home)[className]
  return Reflect.construct(Error, [message], Class ?? Error)
}
