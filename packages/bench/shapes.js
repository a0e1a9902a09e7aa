// Large values of the kinds that programs send. `isRight` looks only at a value's far end, to keep
// the check out of the time.

import { readFileSync } from 'node:fs'
import { parse } from 'acorn'

const list = (length, item) => Array.from({ length }, (_, index) => item(index))

/** So many items, in an array. `keyOf` gives what two equal items have in common. */
const arrayOf = (length, item, keyOf = (value) => value) => ({
  create: () => list(length, item),
  isRight: (got, sent) => got.length === length && keyOf(got.at(-1)) === keyOf(sent.at(-1)),
})

const acornSource = () => readFileSync(new URL(import.meta.resolve('acorn')), 'utf8')

export const smallBuffer = (n) => Buffer.from(n.toString(16).padStart(16, '0'))

export const SHAPES = {
  tree: {
    create: () => parse(acornSource(), { ecmaVersion: 'latest', sourceType: 'module' }),
    isRight: (got, sent) => got.body.at(-1).end === sent.body.at(-1).end,
  },
  numbers: arrayOf(1_000_000, (n) => Math.sin(n + 1) * 1000),
  pairs: arrayOf(
    100_000,
    (n) => [Math.cos(n + 1) * 180, Math.sin(n + 1) * 90],
    ([, y]) => y,
  ),
  strings: arrayOf(300_000, (n) => `/catalogue/shelf-${n % 997}/item-${n}.html`),
  rows: arrayOf(
    50_000,
    (id) => ({ id, name: `row ${id}`, total: id / 7, createdAt: new Date(1.7e12 + id * 60_000) }),
    ({ createdAt }) => createdAt.getTime(),
  ),
  map: {
    create: () => new Map(list(150_000, (n) => [`key ${n}`, n])),
    isRight: (got, sent) => got.size === sent.size && got.get('key 149999') === 149_999,
  },
  // By their bytes, since bare postMessage delivers Uint8Arrays.
  buffers: arrayOf(200_000, smallBuffer, (bytes) => bytes.join()),
}
