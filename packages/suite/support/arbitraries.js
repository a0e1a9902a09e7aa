import fc from 'fast-check'

/** The same cases on every run. SEED tries others. */
export const runs = (numRuns) => ({ numRuns, seed: Number(process.env.SEED ?? 1) })

const codeUnits = fc.array(
  fc.oneof(fc.nat(0xffff), fc.integer({ min: 0xd800, max: 0xdfff }), fc.nat(127)),
  { maxLength: 80, size: 'max' },
)
const text = fc.oneof(
  fc.string(),
  codeUnits.map((units) => String.fromCharCode(...units)),
)
const key = fc.oneof(text, fc.constantFrom('__proto__', 'constructor', 'then', 'toString', '0', ''))

const VIEWS = [Uint8Array, Int16Array, Float32Array, BigUint64Array, DataView]

/** Several views of one buffer, sometimes with the buffer itself. */
const viewsOfOneBuffer = fc
  .tuple(
    fc.uint8Array({ minLength: 64, maxLength: 64 }),
    fc.array(fc.tuple(fc.constantFrom(...VIEWS), fc.nat(4), fc.nat(4)), { maxLength: 4 }),
    fc.boolean(),
  )
  .map(([{ buffer }, views, hasBuffer]) => [
    ...views.map(([View, offset, length]) => new View(buffer, offset * 8, length)),
    ...(hasBuffer ? [buffer] : []),
  ])

const growable = fc
  .tuple(fc.uint8Array({ maxLength: 8 }), fc.constantFrom(0, 1, 4096))
  .map(([bytes, room]) => {
    const buffer = new ArrayBuffer(bytes.length, { maxByteLength: bytes.length + room })
    new Uint8Array(buffer).set(bytes)
    return buffer
  })

const BASES = [
  [class {}],
  [Map, [[1, 2]]],
  [Set, [1]],
  [Date, 5],
  [RegExp, 'a', 'g'],
  [Array, 1, 2],
  [Number, 1],
  [String, 's'],
  [ArrayBuffer, 4],
  [Int16Array, [1, 2]],
]
const TAGS = [undefined, 'Mine', 'Object', 'Map', 'Date', 'Error', 'Event', 'Array', 'Uint8Array']

const subclasses = new Map()

/** Made once each, since a class is warned of once. */
const subclassOf = (Base, tag) => {
  const key = `${Base.name} ${tag}`
  if (!subclasses.has(key)) {
    class Subclass extends Base {}
    if (tag) Object.defineProperty(Subclass.prototype, Symbol.toStringTag, { value: tag })
    subclasses.set(key, Subclass)
  }
  return subclasses.get(key)
}

/** An instance of a subclass, which has a field and may call itself anything. */
const ofSubclass = fc
  .tuple(fc.constantFrom(...BASES), fc.constantFrom(...TAGS), fc.boolean())
  .map(([[Base, ...args], tag, isOwnTag]) => {
    const value = Object.assign(new (subclassOf(Base, isOwnTag ? undefined : tag))(...args), {
      field: 1,
    })
    if (isOwnTag && tag) Object.defineProperty(value, Symbol.toStringTag, { value: tag })
    return value
  })

const withHolesAndNames = ([array, name, value]) =>
  Object.defineProperty(array, `x${name}`, { value, enumerable: true })

/** Anything that structuredClone takes, with cycles and objects that appear twice. */
export const cloneable = fc.letrec((tie) => ({
  leaf: fc.oneof(
    text,
    fc.double(),
    fc.integer(),
    fc.bigInt(),
    fc.constantFrom(undefined, null, true, false, -0),
    fc.date(),
    fc.constantFrom(/a\/b/gy, Object(1), Object('s')),
    viewsOfOneBuffer,
    growable,
    ofSubclass,
  ),
  value: fc.oneof(
    { depthSize: 'small' },
    tie('leaf'),
    fc.array(tie('value'), { maxLength: 5 }),
    fc.sparseArray(tie('value'), { maxLength: 50, maxNumElements: 4 }),
    fc
      .tuple(fc.sparseArray(tie('leaf'), { maxLength: 3 }), text, tie('leaf'))
      .map(withHolesAndNames),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 5 }).map(Object.fromEntries),
    fc
      .array(fc.tuple(tie('value'), tie('value')), { maxLength: 3 })
      .map((entries) => new Map(entries)),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
    tie('value').map((inner) => {
      const cycle = { inner, again: inner }
      return Object.assign(cycle, { cycle })
    }),
  ),
})).value

/** All that can be seen of a value, identities included, except where a view lies in its buffer. */
export const describeFully = (value, seen = new Map()) => {
  if (typeof value !== 'object' || value === null) return value
  if (seen.has(value)) return { same: seen.get(value) }
  const id = seen.set(value, seen.size).size - 1
  const type = Object.prototype.toString.call(value)
  const inner = (member) => describeFully(member, seen)
  if (value instanceof ArrayBuffer)
    return {
      id,
      type,
      most: value.resizable && value.maxByteLength,
      bytes: [...new Uint8Array(value)],
    }
  if (ArrayBuffer.isView(value)) {
    if (!seen.has(value.buffer)) seen.set(value.buffer, seen.size)
    return {
      id,
      type,
      buffer: seen.get(value.buffer),
      bytes: [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)],
    }
  }
  if (value instanceof Map || value instanceof Set)
    return { id, type, entries: [...value.entries()].flat().map(inner) }
  const primitive =
    value instanceof RegExp ? `${value}` : /Date|Number|String/.test(type) && value.valueOf()
  const isPlain = [Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value))
  return {
    id,
    type,
    primitive,
    isPlain,
    length: Array.isArray(value) && value.length,
    entries: Object.entries(value).flat().map(inner),
  }
}
