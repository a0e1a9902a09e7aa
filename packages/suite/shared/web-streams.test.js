// Each case runs on a stream that the platform has transferred, and on one that taskwire has sent.

import { describe, expect, it } from 'vitest'
import { connectPair } from '../support/endpoints.js'
import { failureOf, range, spawn, withResolvers } from '../support/workers.js'

const CARRIERS = {
  taskwire: (stream) => connectPair({ get: () => stream }).client.proxy.get(),
  'the platform': (stream) => structuredClone(stream, { transfer: [stream] }),
}

const canTransfer = () => {
  try {
    const stream = CARRIERS['the platform'](new ReadableStream())
    stream.cancel()
    return true
  } catch {
    return false
  }
}

const create = (Stream, underlying) => {
  let controller
  const stream = new Stream({
    ...underlying,
    start: (given) => {
      controller = given
    },
  })
  return [stream, controller]
}

const never = () => new Promise(() => {})

for (const [name, carry] of Object.entries(CARRIERS)) {
  const isOracle = name !== 'taskwire'

  describe.skipIf(isOracle && !canTransfer())(
    `a stream carried by ${name}${isOracle ? ', where it transfers streams' : ''}`,
    () => {
      it('rejects the write of a chunk that cannot cross', async () => {
        const writer = (await carry(new WritableStream())).getWriter()
        expect(await failureOf(writer.write(Symbol()))).toBeInstanceOf(Error)
        expect(await failureOf(writer.closed)).toBeInstanceOf(Error)
      })

      it('can be aborted while its sink is stuck', async () => {
        const started = withResolvers()
        const write = () => never(started.resolve())
        const writer = (await carry(new WritableStream({ write }))).getWriter()
        await Promise.all([writer.write(1), started.promise])
        await writer.abort('enough')
        expect(await failureOf(writer.closed)).toBe('enough')
      })

      it.each([0, 1])('tells its writer when the sink fails, after %i writes', async (count) => {
        const written = withResolvers()
        const [stream, controller] = create(WritableStream, { write: written.resolve })
        const writer = (await carry(stream)).getWriter()
        if (count) await Promise.all([writer.write(1), written.promise])
        controller.error('disk full')
        expect(await failureOf(writer.closed)).toBe('disk full')
      })

      it('tells the source of a cancellation before the first read', async () => {
        const cancelled = withResolvers()
        await (await carry(new ReadableStream({ cancel: cancelled.resolve }))).cancel('no need')
        expect(await cancelled.promise).toBe('no need')
      })

      it('tells a reader that does not read when the source fails', async () => {
        const [stream, controller] = create(ReadableStream)
        const { closed } = (await carry(stream)).getReader()
        controller.error('gone')
        expect(await failureOf(closed)).toBe('gone')
      })

      it('is closed once its last item has been read', async () => {
        const [stream, controller] = create(ReadableStream)
        controller.enqueue(1)
        controller.close()
        const reader = (await carry(stream)).getReader()
        const { closed } = reader
        expect([(await reader.read()).value, await closed]).toEqual([1, undefined])
      })
    },
  )
}

describe('a remote WritableStream', () => {
  it('can be aborted when its credit is spent on a stuck sink', async () => {
    const writer = (await CARRIERS.taskwire(new WritableStream({ write: never }))).getWriter()
    const writes = range(600).map((n) => writer.write(n).catch(() => 'aborted'))
    await writes[500]
    await writer.abort('enough')
    expect(await writes[599]).toBe('aborted')
  })

  it('tells an idle writer when the connection ends', async () => {
    const { client, server } = connectPair({ get: () => new WritableStream() })
    const { closed } = (await client.proxy.get()).getWriter()
    server.close()
    expect((await failureOf(closed)).code).toBe('ERR_CLOSED')
  })
})

describe('a stream that was an argument', () => {
  const record = () => {
    const [log, aborted] = [[], withResolvers()]
    const write = (chunk) => void log.push(chunk)
    return { log, aborted, stream: new WritableStream({ write, abort: aborted.resolve }) }
  }

  it.each(['close', 'terminate'])("is its owner's again after its call and %s()", async (end) => {
    const worker = spawn('promises.js')
    const { log, stream } = record()
    const [readable, controller] = create(ReadableStream)
    await Promise.all([worker.proxy.writeOne(stream, 'body'), worker.proxy.ignore(readable)])
    await worker[end]()
    await stream.getWriter().write('footer')
    controller.enqueue('mine')
    expect([log, (await readable.getReader().read()).value]).toEqual([['body', 'footer'], 'mine'])
  })

  it('can be lent again once the worker has released its lock', async () => {
    const { proxy } = spawn('promises.js')
    const { log, stream } = record()
    for (const chunk of ['first', 'second']) await proxy.writeAndRelease(stream, chunk)
    await stream.getWriter().write('footer')
    expect(log).toEqual(['first', 'second', 'footer'])
  })

  it('fails a pipe that has written nothing yet', async () => {
    const stream = new WritableStream({ start: (controller) => controller.error('broken') })
    expect(await failureOf(spawn('promises.js').proxy.pipeNothing(stream))).toBe('broken')
  })

  it('leaves the chunks of its other branch whole', async () => {
    const [stream, controller] = create(ReadableStream)
    controller.enqueue(new Uint8Array([1, 2]))
    const [sent, kept] = stream.tee()
    await spawn('promises.js').proxy.readFirst(sent)
    expect([...(await kept.getReader().read()).value]).toEqual([1, 2])
  })

  it('may be a TextDecoderStream', async () => {
    const { readable, writable } = await spawn('promises.js').proxy.createDecoder()
    const writing = writable.getWriter().write(new Uint8Array([104, 105]))
    expect((await Promise.all([readable.getReader().read(), writing]))[0].value).toBe('hi')
  })

  it('is aborted if the worker is terminated while it still writes', async () => {
    const worker = spawn('promises.js')
    const { aborted, stream } = record()
    await worker.proxy.keep(stream)
    await worker.proxy.writeToKept('late')
    await worker.terminate()
    expect((await aborted.promise).code).toBe('ERR_CLOSED')
  })

  it('outlives a worker that kept it and was closed', async () => {
    const worker = spawn('promises.js')
    const { log, stream } = record()
    await worker.proxy.keep(stream)
    await worker.proxy.writeToKept('late')
    await worker.close()
    await stream.getWriter().write('footer')
    expect(log).toEqual(['late', 'footer'])
  })

  it('is aborted if its call never ends', async () => {
    const worker = spawn('promises.js')
    const { aborted, stream } = record()
    const call = failureOf(worker.proxy.hang(stream))
    await worker.proxy.ping()
    await worker.terminate()
    expect([(await aborted.promise).code, (await call).code]).toEqual(['ERR_CLOSED', 'ERR_CLOSED'])
  })
})
