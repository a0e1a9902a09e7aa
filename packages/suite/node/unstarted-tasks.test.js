import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { describe, expect, it } from 'vitest'
import { createFolder } from '../support/scripts.js'
import { createSilentPool, createWarmSilentPool, outcomesAround } from '../support/silent-pools.js'
import { failureOf, nextEvent, range, spawn } from '../support/workers.js'

describe.each(['thread', 'process'])('on a %s', (backend) => {
  describe.each(['with', 'after'])('a call that is sent %s one that blocks', (when) => {
    it.each(['timeout', 'signal'])('never runs once its %s has rejected it', async (option) => {
      const worker = spawn('piped.js', { backend })
      await worker.ready
      const file = join(createFolder(), 'go')
      const blocking = nextEvent(worker, 'blocking')
      const blocker = worker.proxy.blockUntilExists(file)
      if (when === 'after') await blocking
      const controller = new AbortController()
      const options = option === 'timeout' ? { timeout: 20 } : { signal: controller.signal }
      const cancelled = failureOf(worker.with(options).step('cancelled'))
      const wanted = worker.proxy.step('wanted')
      await Promise.all([blocking, nextTurn()])
      controller.abort({ code: 'aborted' })
      expect((await cancelled).code).toBe(option === 'timeout' ? 'ERR_TIMEOUT' : 'aborted')
      // What is sent leaves by the end of the tick.
      await nextTurn()
      writeFileSync(file, '')
      await Promise.all([blocker, wanted])
      expect(await worker.proxy.seen()).toEqual(['wanted'])
    })
  })

  it.each([
    ['cold', createSilentPool],
    ['warm', createWarmSilentPool],
  ])('a task that runs out of memory fails alone in a %s pool', async (_state, create) => {
    const resourceLimits = { maxOldGenerationSizeMb: 32 }
    const cluster = (await create({ backend, resourceLimits, stderr: true })).on('error', () => {})
    expect(await outcomesAround(cluster, 100, 'exhaust')).toEqual(
      range(200).with(100, 'ERR_WORKER_EXIT'),
    )
  })
})
