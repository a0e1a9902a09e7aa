import { tagOf } from '../platform.js'
import { PLACE } from '../proxy.js'
import { registeredTypeOf, registry } from './marks.js'
import type { Encoding } from './message.js'

/** The platform's clone is recursive, and fails at a depth that depends on the stack. */
const MAX_DEPTH = 500
/** With more objects than this to walk, little is left for the platform. */
const MAX_WALKED = 1024
/** Looking at so few members again costs less than remembering their owner. */
const FEW_MEMBERS = 16

const giveUp = (): never => {
  throw undefined
}

/**
 * Finds, by reading alone, which objects the encoder has to walk: functions, buffers and signals,
 * and what holds them. The platform's clone of all the rest is what a tape would have given. Gives
 * nothing if that is not certain, as when a getter, an error or a registered type is among them.
 */
export const scan = (values: unknown[], encoding: Encoding): Set<object> | undefined => {
  const walked = new Set<object>()
  const seen = new Set<object>()
  const repeated: object[] = []
  // The parts of a RegExp lie one deeper on a tape.
  const maxDepth = Math.min(MAX_DEPTH, encoding.maxDepth - 1)

  const fieldsOf = (object: object): unknown[] =>
    Object.keys(object).map((key) => {
      const field = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor
      // A getter would be read again by the platform, and might give something else then.
      return field.get ? giveUp() : field.value
    })

  /** Gives nothing for what the encoder must write, and which holds no other value. */
  const membersOf = (value: object): unknown[] | undefined => {
    if (typeof value === 'function') return undefined
    if (Symbol.asyncIterator in value || registry.marks?.get(value) === 'remote') giveUp()
    const prototype = Object.getPrototypeOf(value)
    if (prototype === Object.prototype) return fieldsOf(value)
    if (prototype !== Array.prototype && (PLACE in value || registeredTypeOf(value))) giveUp()
    if (Array.isArray(value)) return Object.values(value)
    const tag = tagOf(value)
    if (tag === 'Object' && !(value instanceof Error) && !('pipe' in value)) {
      const fields = fieldsOf(value)
      // An instance without fields may be one of the platform's.
      return fields.length || !prototype ? fields : giveUp()
    }
    // Not a subclass, which may have its own idea of its members.
    if (prototype === Date.prototype || prototype === RegExp.prototype) return []
    if (prototype === Set.prototype) return [...(value as Set<unknown>)]
    if (prototype === Map.prototype) {
      const map = value as Map<unknown, unknown>
      return [...map.keys()].concat([...map.values()])
    }
    const isLeaf =
      ArrayBuffer.isView(value) ||
      tag.endsWith('ArrayBuffer') ||
      (tag === 'AbortSignal' && !(value as AbortSignal).aborted)
    return isLeaf ? undefined : giveUp()
  }

  /** Whether the encoder has to walk `value`. */
  const visit = (value: object, depth: number): boolean => {
    if (depth > maxDepth) giveUp()
    if (seen.has(value)) return !repeated.push(value)
    const members = membersOf(value)
    let isWalked = !members
    if (members) {
      let isSeen = members.length > FEW_MEMBERS && seen.add(value)
      for (let index = 0; index < members.length; index++) {
        const member = members[index]
        if (typeof member === 'symbol') giveUp()
        if (typeof member === 'object' ? member === null : typeof member !== 'function') continue
        isSeen ||= seen.add(value)
        if (visit(member as object, depth + 1)) isWalked = true
      }
    }
    if (isWalked && walked.add(value).size > MAX_WALKED) giveUp()
    return isWalked
  }

  try {
    visit(values, 0)
    // What points to an object that is walked was taken for plain, and would hold a second copy.
    return repeated.some((value) => walked.has(value)) ? undefined : walked
  } catch {
    return undefined
  }
}
