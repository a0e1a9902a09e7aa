import { fork } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import { Cluster, ProxyWorker } from 'taskwire'
import { describe, expect, it } from 'vitest'
import { failureOf, fixture, nextEvent, range, spawn, tidy } from '../support/workers.js'

const spawnChild = () => spawn('piped.js', { backend: 'process' })
const forkChild = () => fork(fileURLToPath(fixture('piped.js')))

describe.each([
  ['a worker on the process backend', spawnChild],
  [
    'a pool on it',
    () => tidy(new Cluster(fixture('piped.js'), { backend: 'process', threads: 2 })),
  ],
  ["a factory's fork", () => tidy(new ProxyWorker(forkChild))],
  ["a pool of a factory's forks", () => tidy(new Cluster(forkChild, 2))],
])('%s', (_what, create) => {
  it('carries large values both ways at once, among small ones', async () => {
    const { proxy } = create()
    const buffers = [2 ** 23, 1, 65_535, 65_536, 0, 65_537, 2 ** 22 + 1].map((n) => randomBytes(n))
    const text = 'añ€😀\n'.repeat(300_000)
    const [sameText, ...echoes] = await Promise.all(
      [text, ...buffers].map((value) => proxy.echo(value)),
    )
    expect(sameText === text).toBe(true)
    expect(echoes.map((echo, index) => buffers[index].equals(echo))).toEqual(Array(7).fill(true))
  })

  it("hears the child's own process.send", async () => {
    const subject = create()
    const heard = nextEvent(subject, 'message')
    await subject.proxy.send({ own: true })
    expect([await heard, await subject.proxy.echo(1)]).toEqual([[{ own: true }], 1])
  })
})

describe('a child that exits at once after its replies', () => {
  it.each([
    [5000, 10],
    [2000, 5000],
  ])('delivers all %i, of %i characters each', async (count, length) => {
    const { proxy } = spawnChild().on('error', () => {})
    const calls = range(count).map((n) => proxy.text(n, length).catch(({ code }) => code))
    expect(await failureOf(proxy.exit(3))).toMatchObject({ code: 'ERR_WORKER_EXIT', exitCode: 3 })
    const texts = await Promise.all(calls)
    expect(texts.filter((text, n) => text !== `${n}`.padEnd(length))).toEqual([])
  })
})
