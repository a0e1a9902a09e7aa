import { builtinModule } from '../platform.js'
import type { ValueType } from './message.js'

/** A type that is told by its tag, which is also its name on the wire. */
export const taggedType = (
  name: string,
  encode: ValueType['encode'],
  decode: ValueType['decode'],
): ValueType => ({ name, test: (_, tag) => tag === name, encode, decode })

export const BUILTIN_TYPES: readonly ValueType[] = [
  /* @__PURE__ */ taggedType(
    'Date',
    (date: Date) => date.getTime(),
    (time: number) => new Date(time),
  ),
  /* @__PURE__ */ taggedType(
    'RegExp',
    ({ source, flags }: RegExp) => [source, flags],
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
    encode: (box: object) => box.valueOf(),
    decode: Object,
  },
  {
    name: 'File',
    // Node clones it to a nameless Blob. A browser's own clone keeps more than this does.
    test: (_, tag) => tag === 'File' && !!builtinModule('process'),
    encode: (file: File) => [file.slice(), file.name, file.type, file.lastModified],
    decode: ([blob, name, type, lastModified]: [Blob, string, string, number]) =>
      new File([blob], name, { type, lastModified }),
  },
]
