import { parent } from 'taskwire'

/** Smaller parts are sorted where they are. */
const LEAST_SPLIT = 1 << 17

const merge = (left, right, target) => {
  for (let [l, r] = [0, 0]; l + r < target.length; ) {
    target[l + r] =
      r === right.length || (l < left.length && left[l] <= right[r]) ? left[l++] : right[r++]
  }
  return target
}

/** A merge sort from the bottom up. */
export const sortHere = (numbers) => {
  let [from, to] = [numbers, new Float64Array(numbers.length)]
  for (let width = 1; width < numbers.length; width *= 2) {
    for (let start = 0; start < numbers.length; start += 2 * width) {
      const middle = Math.min(start + width, numbers.length)
      const end = Math.min(middle + width, numbers.length)
      for (let l = start, r = middle, at = start; at < end; at++) {
        to[at] = r === end || (l < middle && from[l] <= from[r]) ? from[l++] : from[r++]
      }
    }
    ;[from, to] = [to, from]
  }
  return from
}

export const sort = async (numbers) => {
  if (numbers.length <= LEAST_SPLIT) return sortHere(numbers)
  const middle = numbers.length >> 1
  const halves = [numbers.slice(0, middle), numbers.slice(middle)]
  const [left, right] = await Promise.all(halves.map((half) => parent.pool.proxy.sort(half)))
  return merge(left, right, numbers)
}
