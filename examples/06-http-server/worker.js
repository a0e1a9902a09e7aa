// worker.js
import { createHash } from 'node:crypto'
import { fingerprint } from './table.js'

let blocked

/** Takes the table. Its memory is shared, so it exists once, however many workers there are. */
export const load = (table) => {
  if (!table.length) throw new Error('The blocklist is empty.')
  blocked = table
}

const isBlocked = (text) => {
  const wanted = fingerprint(text)
  let [low, high] = [0, blocked.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (blocked[middle] < wanted) low = middle + 1
    else high = middle
  }
  return blocked[low] === wanted
}

/** Finds the first number whose hash, with `text`, starts with so many zeros. */
export const prove = (text, zeros) => {
  if (isBlocked(text)) throw Object.assign(new Error('That text is blocked.'), { code: 'BLOCKED' })
  for (let nonce = 0; ; nonce++) {
    const hash = createHash('sha256').update(`${text}:${nonce}`).digest('hex')
    if (hash.startsWith('0'.repeat(zeros))) return { nonce, hash }
  }
}
