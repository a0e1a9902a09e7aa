import { parent } from 'taskwire'

/** Smaller parts are sorted where they are. */
const LEAST_SPLIT = 1 << 17

const merge = (from, to, start, middle, end) => {
  for (let left = start, right = middle, at = start; at < end; at++) {
    const isLeft = right === end || (left < middle && from[left] <= from[right])
    to[at] = isLeft ? from[left++] : from[right++]
  }
}

/** Sorts a part into `to`. Both arrays have its numbers at first. */
export const sortHere = (from, to, start, end) => {
  if (end - start < 2) return
  const middle = (start + end) >> 1
  sortHere(to, from, start, middle)
  sortHere(to, from, middle, end)
  merge(from, to, start, middle, end)
}

/** The same, with the halves as subtasks. The arrays are in shared memory. */
export const sort = async (from, to, start, end) => {
  if (end - start <= LEAST_SPLIT) return sortHere(from, to, start, end)
  const middle = (start + end) >> 1
  const { proxy } = parent.pool
  await Promise.all([proxy.sort(to, from, start, middle), proxy.sort(to, from, middle, end)])
  merge(from, to, start, middle, end)
}
