import { PassThrough, Stream } from 'node:stream'
import { Minipass } from 'minipass'
import three from 'readable-stream'
import streamx from 'streamx'
import { describe, expect, it } from 'vitest'
import { collect, failureOf, range, spawn } from '../support/workers.js'

const start = () => spawn('promises.js')
const CHUNKS = range(100).map((n) => ({ n }))

describe.each([
  ['readable-stream 3', () => new three.PassThrough({ objectMode: true })],
  ['streamx', () => new streamx.PassThrough()],
  ['minipass', () => new Minipass({ objectMode: true })],
])('a stream of %s', (_, create) => {
  it('is read', async () => {
    const stream = create()
    const read = start().proxy.drain(stream)
    for (const chunk of CHUNKS) stream.write(chunk)
    stream.end()
    expect(await read).toEqual(CHUNKS)
  })

  it('is written to', async () => {
    const stream = create()
    const [chunks] = await Promise.all([collect(stream), start().proxy.fill(stream, CHUNKS)])
    expect(chunks).toEqual(CHUNKS)
  })

  it('passes its failure on', async () => {
    const [stream, worker] = [create(), start()]
    const read = failureOf(worker.proxy.drain(stream))
    stream.write({})
    await worker.proxy.ping()
    stream.destroy(new Error('broken'))
    expect((await read).message).toBe('broken')
  })
})

describe.each([
  [
    'readable-stream 3',
    (keep) => new three.Writable({ write: (chunk, _, done) => keep(chunk, done) }),
  ],
  ['streamx', (keep) => new streamx.Writable({ write: keep })],
])('a Writable of %s', (_, create) => {
  it('is written to', async () => {
    const chunks = []
    await start().proxy.fill(
      create((chunk, done) => done(null, chunks.push(`${chunk}`))),
      ['a', 'b'],
    )
    expect(chunks).toEqual(['a', 'b'])
  })
})

it('refuses a stream of the oldest kind, which can only be piped', async () => {
  const stream = Object.assign(new Stream(), { readable: true, write() {}, destroy() {} })
  await expect(start().proxy.ignore(stream)).rejects.toThrow('pipe it to a PassThrough')
})

describe("Node's own", () => {
  const { Writable } = Stream

  it('tells a worker that has written nothing when it fails', async () => {
    const stream = new Writable()
    const error = start().proxy.errorOf(stream)
    stream.destroy(new Error('disk full'))
    expect((await error).message).toBe('disk full')
  })

  it('does not crash a worker whose task has failed', async () => {
    const { proxy } = start()
    await failureOf(proxy.failThenUse(new PassThrough(), 'write'))
    await proxy.runOtherBranch()
    expect(await proxy.ping()).toBe('pong')
  })

  it('can be written to after its call and close()', async () => {
    const [worker, chunks] = [start(), []]
    const stream = new Writable({ write: (chunk, _, done) => done(null, chunks.push(`${chunk}`)) })
    await worker.proxy.writeOne(stream, 'body')
    await worker.close()
    await new Promise((resolve) => stream.end('footer', resolve))
    expect(chunks).toEqual(['body', 'footer'])
  })
})
