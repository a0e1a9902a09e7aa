// table.js
import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'

export const fingerprint = (text) => createHash('sha256').update(text).digest().readBigUInt64BE()

/** Reads a file of one text a line, as a sorted table of fingerprints in shared memory. */
export const readTable = async (file) => {
  const lines = (await readFile(file, 'utf8')).split('\n').map((line) => line.trim())
  const texts = lines.filter(Boolean)
  const table = new BigUint64Array(new SharedArrayBuffer(8 * texts.length))
  for (const [index, text] of texts.entries()) table[index] = fingerprint(text)
  return table.sort()
}
