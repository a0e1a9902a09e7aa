import { expect, it } from 'vitest'
import { run } from '../support/scripts.js'

it('answers damaged messages with a coded error, in a small heap, and changes no prototype', {
  timeout: 120_000,
}, async () => {
  const outcomes = JSON.parse(
    await run(process.execPath, ['--max-old-space-size=96', 'fuzz.js', '4000']),
  )
  // Both, or the damage would be too slight or too gross to reach the decoders' depths.
  expect([outcomes.ERR_PROTOCOL > 2000, outcomes.open > 200]).toEqual([true, true])
})

it('reads a stream alike however it is cut, and ends a damaged one with a coded error', {
  timeout: 120_000,
}, async () => {
  const outcomes = JSON.parse(
    await run(process.execPath, ['--max-old-space-size=96', 'fuzz-framing.js', '1000']),
  )
  // Each, or the damage would miss the marks, the lengths or the tapes.
  const codes = ['ERR_PROTOCOL', 'ERR_LIMIT', 'ERR_CLOSED']
  expect(codes.filter((code) => outcomes[code] > 20)).toEqual(codes)
})
