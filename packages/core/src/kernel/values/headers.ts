import { type Header, Tag } from '../protocol.js'

// A header is one object however often it is used, so every transport sends it once and then
// refers back to it: structured clone by identity, the byte format by a table.

export const HEADERS = /* @__PURE__ */ Array.from(
  { length: Tag.Clone + 1 },
  (_, tag): Header => [tag],
)

export const MAX_SHAPE_KEYS = 64
const MAX_LAST_KEYS = 512
const MAX_SHAPES_PER_KEY = 16

/**
 * The newest first. By the last key, since all the members of a union tend to begin with the same
 * one, such as `type`.
 */
export const shapesByLastKey = new Map<string, Header[]>()

const matches = (shape: Header, keys: string[]): boolean => {
  let at = keys.length
  if (shape.length !== at + 1) return false
  while (at && shape[at] === keys[at - 1]) at--
  return !at
}

/** The header for objects that have these keys in this order. */
export const shapeOf = (keys: string[]): Header => {
  const last = keys[keys.length - 1]
  const shapes = shapesByLastKey.get(last) ?? []
  for (const shape of shapes) if (matches(shape, keys)) return shape
  const shape: Header = [Tag.Shape, ...keys]
  if (shapesByLastKey.size >= MAX_LAST_KEYS) shapesByLastKey.clear()
  shapesByLastKey.set(last, [shape, ...shapes.slice(0, MAX_SHAPES_PER_KEY - 1)])
  return shape
}
