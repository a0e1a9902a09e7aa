import { createHash } from 'node:crypto'
import { deflateSync } from 'node:zlib'
import { readBlocks } from './blocks.js'

export const files = {
  digest(path) {
    const hash = createHash('sha256')
    const totals = { bytes: 0, compressed: 0 }
    try {
      readBlocks(path, (data) => {
        hash.update(data)
        totals.bytes += data.length
        totals.compressed += deflateSync(data, { level: 9 }).length
      })
    } catch (error) {
      if (!error.syscall) throw error
      // Returned, since `each` stops at the first failure.
      return { unreadable: error.message }
    }
    return { ...totals, sha256: hash.digest('hex') }
  },
}
