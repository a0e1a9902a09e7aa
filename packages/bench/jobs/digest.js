import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { deflateSync } from 'node:zlib'

export const digest = (path) => {
  const data = readFileSync(path)
  return {
    sha256: createHash('sha256').update(data).digest('hex'),
    compressed: deflateSync(data).length,
  }
}
