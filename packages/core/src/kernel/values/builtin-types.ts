import { natives } from '../natives.js'
import { isNode } from '../platform.js'
import type { ValueType } from './message.js'
import { typeOf } from './type-of.js'

/** One of the platform's classes, whose name is also its name on the wire. */
export const taggedType = (
  name: string,
  encode: ValueType['encode'],
  decode: ValueType['decode'],
): ValueType => ({ name, test: (_, tag) => tag === name, encode, decode })

export const BUILTIN_TYPES: readonly ValueType[] = [
  /* @__PURE__ */ taggedType(
    'Date',
    (date: Date) => Date.prototype.getTime.call(date),
    (time: number) => new Date(time),
  ),
  /* @__PURE__ */ taggedType(
    'RegExp',
    (pattern: RegExp) => {
      // A subclass may have its own idea of these.
      const { source, flags } = new RegExp(pattern)
      return [source, flags]
    },
    ([source, flags]: string[]) => new RegExp(source, flags),
  ),
  /* @__PURE__ */ taggedType(
    'URL',
    (url: URL) => url.href,
    (href: string) => new URL(href),
  ),
  {
    name: 'Box',
    test: (_, tag) => /^(Number|String|Boolean|BigInt)$/.test(tag),
    encode: (box: object) => Reflect.get(globalThis, typeOf(box)).prototype.valueOf.call(box),
    decode: Object,
  },
  {
    name: 'File',
    // Node clones it to a nameless Blob. A browser's own clone keeps more than this does.
    test: (_, tag) => isNode && tag === 'File',
    encode: (file: File) => isNode && [file.slice(), file.name, file.type, file.lastModified],
    decode: ([blob, name, type, lastModified]: [Blob, string, string, number]) =>
      new natives.File([blob], name, { type, lastModified }),
  },
]
