// A tape as bytes, for transports that carry nothing else. docs/protocol.md describes the format.

export const enum Op {
  Undefined,
  Null,
  False,
  True,
  Int32,
  Float64,
  /** A hexadecimal string follows. */
  BigInt,
  /** `byteLength, ...bytes` */
  Utf8,
  /** `length, ...codeUnits`: for strings with lone surrogates, which UTF-8 would replace. */
  Utf16,
  /** `count, ...items` */
  Header,
  /** `byteLength, maxByteLength + 1 or 0, ...bytes`. After `LARGE_ROOM` comes a number with it. */
  Buffer,
  /** `index` of an earlier header or buffer. */
  Repeat,
  /** Empties the table of headers, where that is kept from one tape to the next. */
  Forget,
  /** Never sent. It fills the gaps between tapes that are read as one. */
  Padding,
  /** Plus the length; one byte for each character follows. */
  ShortString = 64,
  /** Plus the value. */
  SmallInteger = 128,
}

export const SHORT_STRING_LIMIT = 64
export const SMALL_INTEGER_LIMIT = 128
export const LARGE_ROOM = 2 ** 32 - 1
