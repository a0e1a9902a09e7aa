import { check, work } from './workloads.js'

/** How much of `work` this machine does in a microsecond, at its best. */
export const roundsPerMicrosecond = () => {
  const rounds = 5_000_000
  const times = [1, 2, 3, 4, 5].map((seed) => {
    const start = performance.now()
    check(work({ seed, rounds }) !== 0, 'work')
    return performance.now() - start
  })
  return rounds / Math.min(...times) / 1000
}
