// worker.js
import { createHash } from 'node:crypto'

/** Finds the first number whose hash, with `text`, starts with so many zeros. */
export const prove = (text, zeros) => {
  for (let nonce = 0; ; nonce++) {
    const hash = createHash('sha256').update(`${text}:${nonce}`).digest('hex')
    if (hash.startsWith('0'.repeat(zeros))) return { nonce, hash }
  }
}
