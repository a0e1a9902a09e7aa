import { describe, expect, it } from 'vitest'
import {
  collect,
  failureOf,
  movesBuffers,
  nextEvent,
  range,
  spawn,
  withResolvers,
} from '../support/workers.js'

const start = () => spawn('streams.js')

/** The items that came before a stream failed, and why it did. */
const untilFailure = async (iterable) => {
  const items = []
  const read = async () => {
    for await (const item of iterable) items.push(item)
  }
  return { error: await failureOf(read()), items }
}

/** Gives the worker ample turns to produce more than it should. */
const producedAfterAWhile = async ({ proxy }) => {
  for (let turn = 0; turn < 50; turn++) await proxy.echo()
  return (await proxy.status()).produced
}

describe('async generators', () => {
  it('can be looped over straight from the call', async () => {
    expect(await collect(start().proxy.count(5000))).toEqual(range(5000))
  })

  it('arrive as generators, with their return value', async () => {
    const generator = await start().proxy.count(1)
    expect(generator[Symbol.toStringTag]).toBe('AsyncGenerator')
    expect((await failureOf(generator.next('value'))).message).toContain('remote(generator)')
    expect(await Promise.all([generator.next(), generator.next(), generator.next()])).toEqual([
      { done: false, value: 0 },
      { done: true, value: 'the end' },
      { done: true, value: undefined },
    ])
  })

  it('are lazy, and run ahead by a bounded number of items', async () => {
    const worker = start()
    const generator = await worker.proxy.count()
    expect(await producedAfterAWhile(worker)).toBe(0)
    for (let index = 0; index < 5000; index++) await generator.next()
    expect(await producedAfterAWhile(worker)).toBeLessThanOrEqual(5000 + 3 * 512)
  })

  it('run ahead by a bounded number of bytes', async () => {
    const worker = start()
    const generator = await worker.proxy.count(Infinity, 512 * 1024)
    for (let index = 0; index < 40; index++) await generator.next()
    expect(await producedAfterAWhile(worker)).toBeLessThanOrEqual(40 + 6)
  })

  it("have run the producer's finally when break returns", async () => {
    const worker = start()
    let hasRun = false
    worker.on('finally', () => {
      hasRun = true
    })
    for await (const index of worker.proxy.count()) if (index === 2) break
    expect(hasRun).toBe(true)
  })

  it('let break return though the producer is stuck', async () => {
    const items = []
    for await (const item of start().proxy.oneThenStall()) if (items.push(item)) break
    expect(items).toEqual(['first'])
  })

  it('deliver an error after the items before it', async () => {
    const { items, error } = await untilFailure(start().proxy.failAfter(100))
    expect([items, error instanceof RangeError]).toEqual([range(100), true])
  })

  it('fail at an item that cannot cross, and stop the producer', async () => {
    const worker = start()
    const stopped = nextEvent(worker, 'finally')
    const { items, error } = await untilFailure(worker.proxy.unsendableThird())
    expect([items, error.path, await stopped]).toEqual([[1, 2], 'item.bad', []])
  })

  it('send each item as it was when yielded', async () => {
    expect(await collect(start().proxy.reusing())).toEqual(range(50).map((index) => ({ index })))
  })

  it('cross as arguments, and break reaches the first source', async () => {
    const { promise, resolve } = withResolvers()
    async function* numbers() {
      try {
        for (let number = 1; ; number++) yield number
      } finally {
        resolve('finally ran')
      }
    }
    const items = []
    for await (const item of start().proxy.doubled({ numbers: numbers() }))
      if (items.push(item) === 3) break
    expect([items, await promise]).toEqual([[2, 4, 6], 'finally ran'])
  })

  it('move their chunks', async () => {
    const chunk = new Uint8Array(8)
    async function* chunks() {
      yield chunk
    }
    expect(await collect(start().proxy.echo(chunks()))).toEqual([new Uint8Array(8)])
    expect(chunk.length).toBe(movesBuffers ? 0 : 8)
  })

  it('do not starve other calls when they never await I/O', async () => {
    const worker = start()
    let isReading = true
    const reading = (async () => {
      for await (const _ of worker.proxy.count()) if (!isReading) break
    })()
    while ((await worker.proxy.status()).produced < 20_000);
    isReading = false
    await reading
    expect((await worker.proxy.status()).finallyRan).toBe(true)
  })

  it('fail when their worker dies', async () => {
    const worker = start()
    const generator = await worker.proxy.oneThenStall()
    await generator.next()
    const waiting = failureOf(generator.next())
    await worker.terminate()
    expect((await waiting).code).toBe('ERR_CLOSED')
  })

  it('are cleaned up, and fail, when their worker is closed', async () => {
    const worker = start()
    const generator = await worker.proxy.count()
    await generator.next()
    await Promise.all([nextEvent(worker, 'finally'), worker.close()])
    expect((await untilFailure(generator)).error.code).toBe('ERR_CLOSED')
  })

  it('finish cleaning up after an abort before their worker closes', async () => {
    const life = []
    const worker = start().on('finally', () => life.push('finally'))
    const controller = new AbortController()
    const generator = await worker.with({ signal: controller.signal }).slowToCleanUp()
    await generator.next()
    controller.abort()
    await worker.close()
    expect(life).toEqual(['finally'])
  })

  it.each(['return', 'close'])('stop waiting for a stalled input on %s', async (how) => {
    const worker = start()
    const cancelled = withResolvers()
    const input = new ReadableStream({
      start: (controller) => controller.enqueue('only'),
      cancel: () => cancelled.resolve('cancelled'),
    })
    const generator = await worker.proxy.relay(input)
    await generator.next()
    await producedAfterAWhile(worker)
    const outcomes = Promise.all([nextEvent(worker, 'finally'), cancelled.promise])
    await (how === 'close' ? worker.close() : generator.return())
    expect(await outcomes).toEqual([[], 'cancelled'])
  })

  it('end quietly when their clean-up meets the input that the stop aborted', async () => {
    const input = new ReadableStream({ start: (controller) => controller.enqueue('only') })
    const generator = await start().proxy.repeatFirst(input)
    await generator.next()
    expect(await generator.return('over')).toEqual({ done: true, value: 'over' })
  })

  it('pass on any other error of their clean-up', async () => {
    const generator = await start().proxy.failsToCleanUp()
    await generator.next()
    expect((await failureOf(generator.return())).message).toBe('cannot tidy')
  })

  it("run as their call's task, and end with its signal", async () => {
    const worker = start()
    const controller = new AbortController()
    const generator = await worker.with({ signal: controller.signal, context: 'mine' }).withTask()
    expect((await generator.next()).value).toBe('mine')
    const outcomes = Promise.all([failureOf(generator.next()), nextEvent(worker, 'finally')])
    controller.abort('stop')
    expect(await outcomes).toEqual(['stop', ['stop']])
  })

  it('say so when a call that is looped over is no stream', async () => {
    expect((await untilFailure(start().proxy.echo(1))).error.message).toContain(
      'not async iterable',
    )
  })
})

describe('web streams', () => {
  const readableOf = (items) =>
    new ReadableStream({
      start: (controller) => {
        for (const item of items) controller.enqueue(item)
        controller.close()
      },
    })

  it('arrive as web streams, and cancel reaches the source', async () => {
    const worker = start()
    const stream = await worker.proxy.webCount(Infinity)
    expect(stream).toBeInstanceOf(ReadableStream)
    const reader = stream.getReader()
    expect((await reader.read()).value).toBe(0)
    expect(
      (await Promise.all([nextEvent(worker, 'cancelled'), reader.cancel('bored')]))[0],
    ).toEqual(['bored'])
  })

  it('deliver an error after the items before it', async () => {
    const { items, error } = await untilFailure(await start().proxy.webFailAfter(20))
    expect([items, error.message]).toEqual([range(20), 'source failed'])
  })

  it('can be looped over from their call, and break reaches the source', async () => {
    const worker = start()
    expect(await collect(worker.proxy.webCount(3))).toEqual(range(3))
    const cancelled = nextEvent(worker, 'cancelled')
    const stream = await worker.proxy.webCount(Infinity)
    for await (const _ of stream) break
    expect([await cancelled, stream.locked]).toEqual([[undefined], false])
  })

  it('pipe through a transform in the worker', async () => {
    const piped = readableOf(['a', 'b']).pipeThrough(await start().proxy.webUpperCase())
    expect(await collect(piped)).toEqual(['A', 'B'])
  })

  it('pipe to a sink in the worker', async () => {
    const worker = start()
    const closed = nextEvent(worker, 'closed')
    await readableOf(range(2000)).pipeTo(await worker.proxy.webSink())
    expect(await closed).toEqual([range(2000)])
  })

  it('can both be arguments', async () => {
    const written = []
    await start().proxy.webPipe(
      readableOf(range(100)),
      new WritableStream({ write: (n) => void written.push(n) }),
    )
    expect(written).toEqual(range(100))
  })

  it("fail the writer with the sink's error, and tell the sink of an abort", async () => {
    const worker = start()
    const error = await failureOf(readableOf(range(10)).pipeTo(await worker.proxy.webSink(5)))
    expect(error.message).toBe('sink failed')
    const aborted = nextEvent(worker, 'aborted')
    await (await worker.proxy.webSink()).abort('changed my mind')
    expect(await aborted).toEqual(['changed my mind'])
  })

  it('hold a writer back when the sink stalls, and fail it when the worker dies', async () => {
    const worker = start()
    let pulled = 0
    const endless = new ReadableStream({
      pull: (controller) => controller.enqueue(pulled++ ? pulled : 'stall'),
    })
    const piping = failureOf(endless.pipeTo(await worker.proxy.webSink()))
    await producedAfterAWhile(worker)
    expect(pulled).toBeLessThan(520)
    await worker.terminate()
    expect((await piping).code).toBe('ERR_CLOSED')
  })

  it('are cancelled when their call fails, and refused when locked', async () => {
    const { proxy } = start()
    const { promise, resolve } = withResolvers()
    await failureOf(proxy.refuse(new ReadableStream({ cancel: () => resolve('cancelled') })))
    expect(await promise).toBe('cancelled')
    const locked = readableOf([])
    locked.getReader()
    expect(await failureOf(proxy.sum({ locked }))).toMatchObject({
      code: 'ERR_UNCLONEABLE',
      path: 'args[0].locked',
    })
  })

  it('report no error when a close ends both halves of a transform', async () => {
    const worker = start()
    const errors = []
    worker.on('error', (error) => errors.push(error))
    const { readable } = await worker.proxy.webUpperCase()
    await worker.close()
    expect([errors, readable.locked]).toEqual([[], false])
  })

  it('outlive a cancelled stream that the same task returned', async () => {
    const items = range(5)
    const pull = (controller) =>
      items.length ? controller.enqueue(items.shift()) : controller.close()
    const worker = start()
    const [dropped, kept] = await worker.with({ timeout: 10_000 }).tee(new ReadableStream({ pull }))
    expect(await Promise.all([dropped.cancel(), collect(kept)])).toEqual([undefined, range(5)])
  })
})
