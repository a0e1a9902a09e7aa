import { PassThrough, Readable, Writable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { finished } from 'node:stream/promises'
import { Cluster } from 'taskwire'
import { describe, expect, it } from 'vitest'
import { failureOf, fixture, range, spawn, tidy } from '../support/workers.js'

describe.each(['thread', 'process'])('a Node stream that is lent to a %s', (backend) => {
  const start = () => spawn('node-streams.js', { backend })

  it('has all that the task wrote when the call resolves, even with no one reading', async () => {
    const stream = new PassThrough({ highWaterMark: 16 })
    await start().proxy.writeNumbers(stream, 5000)
    expect(await text(stream.end('footer'))).toBe(`${range(5000).join('\n')}\nfooter`)
  })

  it('holds back a pipe that outlives its call', async () => {
    const { proxy } = start()
    const stream = new Writable({ write: () => {} })
    await proxy.pipeEndlessly(stream)
    await proxy.status()
    expect(stream.writableLength).toBeLessThan(100_000)
  })

  it('can fail without ending the worker', async () => {
    const worker = start().on('error', () => {})
    const stream = new PassThrough()
    stream.once('data', () => stream.destroy(new Error('The client left.')))
    await worker.proxy.writeUntilClosed(stream)
    expect(worker.online).toBe(true)
  })

  it('is spared by a failing call while another has it', async () => {
    const { proxy } = tidy(new Cluster(fixture('node-streams.js'), { backend, threads: 2 }))
    const stream = new PassThrough()
    const failing = failureOf(proxy.fail(stream))
    await proxy.writeAfter(stream, () => failing.then(() => proxy.status()).then(() => 'whole'))
    expect(await text(stream.end())).toBe('whole')
  })

  it('is aborted by a failing call that alone has it', async () => {
    const { proxy } = start()
    const stream = new PassThrough()
    await proxy.writeAndReturn(stream, 'earlier')
    await failureOf(proxy.fail(stream))
    await expect(finished(stream)).rejects.toThrow()
  })

  it('leaves its chunks whole for other readers', async () => {
    const chunk = Buffer.alloc(100_000, 'a')
    const { proxy } = start()
    const sink = new PassThrough()
    const [, copied] = await Promise.all([proxy.copy(Readable.from([chunk]), sink), text(sink)])
    expect([copied.length, chunk.length]).toEqual([100_000, 100_000])
  })
})
