import { expect, it } from 'vitest'
import { createSilentPool } from '../support/silent-pools.js'

const MB = 2 ** 20

it('refuses maxMemoryPerWorker on the local backend, whose workers share one heap', () => {
  const create = () => createSilentPool({ backend: 'local', maxMemoryPerWorker: 64 * MB })
  expect(create).toThrow(TypeError)
  expect(create).toThrow(/maxMemoryPerWorker/)
})

it("does not count the parent's memory against a thread", async () => {
  const ballast = new Uint8Array(96 * MB).fill(1)
  const { proxy } = createSilentPool({ backend: 'thread', threads: 1, maxMemoryPerWorker: 64 * MB })
  expect([await proxy.who(), ballast.at(-1)]).toEqual([await proxy.who(), 1])
})
