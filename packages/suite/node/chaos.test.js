import { expect, it } from 'vitest'
import { run } from '../support/scripts.js'

it.each(['thread', 'process'])(
  'keeps every promise while %s workers die under mixed calls',
  { timeout: 240_000 },
  async (backend) => {
    const output = await run(process.execPath, ['../chaos/run.js', '10000', '7', backend])
    expect(output.match(/ERR_WORKER_EXIT/g)).toHaveLength(4)
  },
)

it('keeps every promise while Redis and its hosts are harmed', { timeout: 400_000 }, async () => {
  expect(await run(process.execPath, ['../chaos/redis.js', '1', '7'])).toMatch(/right: \d{3,}/)
})
