export type Items<Item = unknown> = Iterable<Item> | AsyncIterable<Item>

export const assertIterable = (items: unknown, usage: string): void => {
  const source = Object(items)
  if (!(Symbol.iterator in source || Symbol.asyncIterator in source)) throw new TypeError(usage)
}
