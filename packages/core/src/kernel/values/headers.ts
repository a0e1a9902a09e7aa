import { type Header, Tag } from '../protocol.js'

// A header is one object however often it is used, so every transport sends it once and then
// refers back to it: structured clone by identity, the byte format by a table.

export const HEADERS = /* @__PURE__ */ Array.from(
  { length: Tag.Clone + 1 },
  (_, tag): Header => [tag],
)

export const MAX_SHAPE_KEYS = 64
const MAX_FIRST_KEYS = 512
const MAX_SHAPES_PER_KEY = 8

const shapesByFirstKey = new Map<string, Header[]>()

const matches = (shape: Header, keys: string[]): boolean => {
  let at = keys.length
  if (shape.length !== at + 1) return false
  while (at && shape[at] === keys[at - 1]) at--
  return !at
}

/** The header for objects that have these keys in this order. */
export const shapeOf = (keys: string[]): Header => {
  const shapes = shapesByFirstKey.get(keys[0]) ?? []
  for (const shape of shapes) if (matches(shape, keys)) return shape
  const shape: Header = [Tag.Shape, ...keys]
  if (shapesByFirstKey.size >= MAX_FIRST_KEYS) shapesByFirstKey.clear()
  shapesByFirstKey.set(keys[0], [shape, ...shapes.slice(0, MAX_SHAPES_PER_KEY - 1)])
  return shape
}
