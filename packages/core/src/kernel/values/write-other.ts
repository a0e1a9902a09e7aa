// The values that are not the usual ones: errors, collections, buffers, references and instances.

import { captureContext } from '../async-context.js'
import { isDomEmulated, natives } from '../natives.js'
import { isNode, tagOf } from '../platform.js'
import { Ability, ReferenceKind, Tag } from '../protocol.js'
import { withoutOwnFrames } from '../stacks.js'
import { PLACE, placeOf } from '../target.js'
import { type Attachment, copyBytes, isPlain, takePlatformObject, tryClone } from './attachments.js'
import { isEmulatedBlob, toNativeBlob, UNREADABLE_BLOB } from './emulated-blobs.js'
import { classOfError } from './error-classes.js'
import { HEADERS } from './headers.js'
import { classNameOf, isOpaque, untoldLossOf, warnOfLoss } from './losses.js'
import { type Encodable, registeredTypeOf } from './marks.js'
import { type Encoding, Export, type Message, type Mode } from './message.js'
import { abilityFor, cannotCross, lacksFeature, type Step, uncloneable } from './refusal.js'
import { membersOf, typeOf } from './type-of.js'

type Fields = Record<string, unknown>

/** What these functions need of an encoder. */
export interface Writer extends Message {
  bytes: number
  attachments: Attachment[] | undefined
  plainClasses: Set<object | null> | undefined
  readonly encoding: Encoding
  readonly unfinished: object[]
  write(item: unknown, depth: number, step: Step, mode: Mode): void
  remember(value: object, size?: number): void
  atomically(write: () => void): void
  path(): string
  refuse(why: string, cause?: unknown): Error
}

/** For an instance that is no more than its members, which the encoder writes as it does any. */
const AS_USUAL = true

/** For an object that is refused, by its class. */
const ADVICE: [RegExp, string][] = [
  [/Promise/, 'Await it first.'],
  [/Generator/, 'To stream it, make it an async function*.'],
  [/^ImageBitmap$|VideoFrame|AudioData/, 'If it was already moved, send it with copy().'],
  [
    /^OffscreenCanvas$|DataChannel|SourceHandle/,
    'It moves once, unused. With retry or in an event, send it with transfer().',
  ],
]

const SPENT_PORT = 'the MessagePort is closed, or was sent already. Make a new MessageChannel.'

/** Whether an instance has more to it than its fields, so that only the platform can copy it. */
const isPlatformObject = (value: object, type: string): boolean => {
  if (value instanceof natives.MessagePort || type !== 'Object') return true
  if (Object.keys(value).length) return false
  // Some, such as Node's X509Certificate, look like any empty instance until they are cloned.
  const clone = tryClone(value)
  return !clone || !isPlain(clone)
}

const stepIntoMap = (key: unknown, index: number): string =>
  typeof key === 'string' || typeof key === 'number'
    ? `.get(${JSON.stringify(key)})`
    : `.values()[${index}]`

/** Writes any value but a primitive, a plain object or an array, or says that it is as good as one. */
export const writeOther = (encoder: Writer, value: object, depth: number, mode: Mode): unknown => {
  if (typeof value === 'symbol') throw encoder.refuse(cannotCross('A symbol'))
  const encoding = encoder.encoding
  if (value instanceof Export) return writeExport(encoder, value, mode)
  if (typeof value === 'function' || PLACE in value) {
    const kind = typeof value === 'function' ? ReferenceKind.Function : ReferenceKind.Object
    return writeExport(encoder, new Export(kind, value), mode)
  }
  const custom = registeredTypeOf(value)
  const prototype = Object.getPrototypeOf(value)
  if (!custom && encoder.plainClasses?.has(prototype) && !(Symbol.asyncIterator in value)) {
    // An instance without fields may keep its data out of reach.
    if (Object.keys(value).length) return AS_USUAL
  }
  const tag = typeOf(value)
  // Under a test runner, DOMException may extend the Error of another realm.
  if (tag === 'Error' || tag === 'DOMException' || value instanceof Error) {
    return writeError(encoder, value as Error, custom, depth)
  }
  if (custom) return writeAs(encoder, Tag.Custom, custom, value, depth, mode)
  if (ArrayBuffer.isView(value)) return writeView(encoder, value, tag, mode)
  if (tag.endsWith('ArrayBuffer')) return writeBuffer(encoder, value as ArrayBuffer, mode)
  if (Array.isArray(value)) return AS_USUAL
  if (tag === 'Map' || tag === 'Set') {
    if (Object.keys(value).length)
      warn(encoder, value, `as a plain ${tag}, without its fields`, mode)
    return writeCollection(encoder, value, tag === 'Map', depth, mode)
  }
  if (isDomEmulated && isEmulatedBlob(value)) {
    const blob = toNativeBlob(value)
    if (!blob) throw encoder.refuse(UNREADABLE_BLOB)
    return writeOther(encoder, blob, depth, mode)
  }
  // A directory's handle can be looped over, and yet the platform clones it.
  if (!isNode && tag !== 'Object' && Symbol.asyncIterator in value && tryClone(value))
    return writePlatformObject(encoder, value, mode)
  const type = encoding.types.find(({ test }) => test(value, tag, encoding))
  warn(encoder, value, type?.lossOf?.(value), mode)
  if (type?.name) return writeAs(encoder, Tag.Builtin, type, value, depth, mode)
  if (type) return writeExport(encoder, type.encode(value) as Export, mode)
  // A feature that is present has claimed these above.
  const isStream =
    /^(Readable|Writable|Transform)Stream$/.test(tag) ||
    '_writableState' in value ||
    (Symbol.asyncIterator in value && tag !== 'Promise')
  if (isStream || tag === 'AbortSignal') {
    throw encoder.refuse(lacksFeature(isStream ? Ability.Streams : Ability.Links))
  }
  if (isPlatformObject(value, tag)) return writePlatformObject(encoder, value, mode)
  if (isOpaque(value)) {
    throw encoder.refuse(
      cannotCross(`The ${classNameOf(value)} keeps its data out of reach, so it`),
    )
  }
  const loss = untoldLossOf(value)
  if (loss) warn(encoder, value, `as plain data, without ${loss}`, mode)
  else encoder.plainClasses = (encoder.plainClasses ?? new Set()).add(prototype)
  return AS_USUAL
}

/** An error's fields go unasked, so their sender is not told off for them. */
const warn = (encoder: Writer, value: object, arrival: string | undefined, mode: Mode): void => {
  if (arrival && mode !== 'keep') warnOfLoss(value, () => encoder.path(), arrival)
}

const writeCollection = (
  encoder: Writer,
  collection: object,
  isMap: boolean,
  depth: number,
  mode: Mode,
): void => {
  encoder.remember(collection, (collection as Set<unknown>).size)
  const members = membersOf(collection, isMap ? Map : Set)
  encoder.tape.push(HEADERS[isMap ? Tag.Map : Tag.Set], members.length)
  for (const [index, member] of members.entries()) {
    if (isMap) {
      const [key, value] = member as unknown[]
      encoder.write(key, depth, () => `.keys()[${index}]`, mode)
      encoder.write(value, depth, () => stepIntoMap(key, index), mode)
    } else {
      encoder.write(member, depth, index, mode)
    }
  }
}

/** Writes what `type` makes of `value`. The decoder numbers it after its parts, and so do we. */
const writeAs = (
  encoder: Writer,
  tag: Tag,
  type: Encodable,
  value: object,
  depth: number,
  mode: Mode,
): void => {
  encoder.tape.push(HEADERS[tag], type.name)
  if (encoder.unfinished.includes(value))
    throw encoder.refuse('a registered type cannot contain itself.')
  encoder.unfinished.push(value)
  try {
    encoder.write(type.encode(value), depth, undefined, mode)
  } finally {
    encoder.unfinished.pop()
  }
  encoder.remember(value)
}

const writeError = (
  encoder: Writer,
  error: Error,
  custom: Encodable | undefined,
  depth: number,
): void => {
  const { tape } = encoder
  const message = `${error.message}`
  encoder.bytes += message.length
  tape.push(HEADERS[Tag.Error], classOfError(error), `${error.name}`, message)
  if (custom) writeAs(encoder, Tag.Custom, custom, error, depth, 'keep')
  else {
    // Only the platform can make its own subclasses, such as QuotaExceededError, with their fields.
    const isSubclass = error instanceof DOMException && tagOf(error) !== 'DOMException'
    tape.push(isSubclass && !encoder.encoding.bytesOnly ? tryClone(error) : undefined)
  }
  encoder.remember(error)
  const countAt = tape.push(0) - 1
  for (const key of new Set(['stack', ...Object.getOwnPropertyNames(error)])) {
    if (key === 'message' || (key === 'stack' && !encoder.encoding.stacks)) continue
    try {
      encoder.atomically(() => {
        tape.push(key, Object.prototype.propertyIsEnumerable.call(error, key))
        const field = (error as unknown as Fields)[key]
        const isStack = key === 'stack' && typeof field === 'string'
        encoder.write(isStack ? withoutOwnFrames(field) : field, depth, key, 'keep')
      })
      ;(tape[countAt] as number)++
    } catch {
      // The error matters more than a field that cannot cross.
    }
  }
}

export const writeExport = (encoder: Writer, entry: Export, mode: Mode): void => {
  const { abilities, refusesExports, mayExport } = encoder.encoding
  const { kind, value } = entry
  const isCallable = kind <= ReferenceKind.Object
  if (refusesExports && !mayExport?.(value)) throw encoder.refuse(refusesExports)
  if (!(abilities & abilityFor(kind))) throw encoder.refuse(lacksFeature(abilityFor(kind)))
  if (!isCallable && mode === 'keep') throw encoder.refuse('it is in use.')
  if (placeOf(value)?.target.released) {
    throw Object.assign(encoder.refuse('it was released.'), { code: 'ERR_RELEASED' })
  }
  if (isNode) entry.context = captureContext()
  entry.at = encoder.tape.push(HEADERS[Tag.Reference], kind, 0, 0) - 3
  encoder.exports ??= []
  encoder.exports.push(entry)
  if (kind === ReferenceKind.Port) {
    attach(encoder, { ...platformAttachment(encoder, value, true, SPENT_PORT), entry })
  }
  encoder.remember(isCallable || kind === ReferenceKind.Port ? value : entry)
}

const shouldMove = (
  encoder: Writer,
  value: object,
  owner: object,
  isWhole: boolean,
  mode: Mode,
): boolean => {
  const { bytesOnly, transfer } = encoder.encoding
  if (bytesOnly) return false
  if (typeof mode === 'object') return mode.has(owner)
  return isWhole && (mode === 'transfer' || (mode === 'auto' && !!transfer?.(value)))
}

const writeView = (encoder: Writer, view: ArrayBufferView, tag: string, mode: Mode): void => {
  const isNodeBuffer = (globalThis as Partial<typeof globalThis>).Buffer?.isBuffer(view)
  const buffer = view.buffer as ArrayBuffer
  // First, since a detached DataView throws when asked its length.
  checkAttached(encoder, buffer)
  const { byteOffset, byteLength } = view
  // A typed array that is out of its shrunken buffer's bounds looks empty, but throws when used.
  if (!byteLength) (view as Partial<Uint8Array>).at?.(0)
  encoder.tape.push(HEADERS[Tag.View], isNodeBuffer ? 'Buffer' : tag)
  if (isNodeBuffer && byteLength < buffer.byteLength && typeOf(buffer) === 'ArrayBuffer') {
    // Its neighbours in the pool are strangers: it gets a store of its own.
    encoder.bytes += byteLength
    encoder.tape.push(copyBytes(buffer, byteOffset, byteLength), 0, byteLength)
  } else {
    writeBuffer(encoder, buffer, mode, view, byteOffset, byteLength)
    encoder.tape.push(byteOffset, (view as Uint8Array).length ?? byteLength)
  }
  encoder.remember(view)
}

const writeBuffer = (
  encoder: Writer,
  value: ArrayBuffer,
  mode: Mode,
  holder: object = value,
  start = 0,
  length = value.byteLength,
): void => {
  const at = encoder.tape.push(value) - 1
  if (typeOf(value) === 'ArrayBuffer') {
    checkAttached(encoder, value)
    encoder.bytes += length
    const moves = shouldMove(encoder, holder, value, length === value.byteLength, mode)
    attach(encoder, { value, at, moves, start, end: start + length })
  } else if (encoder.encoding.bytesOnly) {
    throw encoder.refuse(cannotCross('shared memory', 'Send a copy, made with slice().'))
  } else {
    encoder.isFragile = true
  }
}

const checkAttached = (encoder: Writer, buffer: ArrayBuffer): void => {
  try {
    if (!buffer.byteLength) new Uint8Array(buffer)
  } catch {
    throw encoder.refuse('its buffer was already moved. To keep a buffer, send it with copy().')
  }
}

const writePlatformObject = (encoder: Writer, value: object, mode: Mode): void => {
  const isPort = value instanceof natives.MessagePort
  const name = isPort ? 'MessagePort' : tagOf(value)
  const why = cannotCross(`The ${name}`, ADVICE.find(([names]) => names.test(name))?.[1])
  if (encoder.encoding.bytesOnly || (isPort && mode === 'keep')) throw encoder.refuse(why)
  const moves = isPort || shouldMove(encoder, value, value, true, mode)
  const attachment = platformAttachment(encoder, value, moves, isPort ? SPENT_PORT : why)
  // An error's field has to fail now, while it can still be dropped.
  if (mode !== 'keep') attach(encoder, attachment)
  encoder.tape.push(mode === 'keep' ? takePlatformObject(attachment, []) : value)
  encoder.isFragile = true
}

const platformAttachment = (
  encoder: Writer,
  value: object,
  moves: boolean,
  why: string,
): Attachment => {
  const path = encoder.path()
  const refuse = (cause: unknown): never => {
    throw uncloneable(path, why, cause)
  }
  return { value, at: encoder.tape.length, moves, start: 0, end: 0, refuse }
}

const attach = (encoder: Writer, attachment: Attachment): void => {
  encoder.attachments ??= []
  encoder.attachments.push(attachment)
}
