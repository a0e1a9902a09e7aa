import { TaskwireError } from 'taskwire'
import { describe, expect, it } from 'vitest'
import { failureOf, spawn } from '../support/workers.js'

// Only V8 tells who awaits a promise. Node 20 has no `navigator`.
const hasAsyncStacks = /Chrome|Deno|Node/.test(globalThis.navigator?.userAgent ?? 'Node')

describe('errors', () => {
  it('keeps class, name, fields and cause, and drops only what cannot cross', async () => {
    const error = await failureOf(spawn().proxy.throwRich())
    expect(error).toBeInstanceOf(RangeError)
    expect({ ...error }).toEqual({ name: 'ValidationError', code: 'E_BIG', limits: { max: 3 } })
    expect(error.message).toBe('too big')
    expect(error.cause).toBeInstanceOf(TypeError)
    expect(error.cause.message).toBe('root cause')
  })

  it("shows the worker's frames, then the caller's", async () => {
    const { proxy } = spawn()
    async function theCallingFunction() {
      await proxy.throwRich()
    }
    const { stack } = await failureOf(theCallingFunction())
    expect(stack).toMatch(hasAsyncStacks ? /throwRich[\s\S]*theCallingFunction/ : /throwRich/)
  })

  it('delivers a thrown non-error as it was thrown', async () => {
    const { proxy } = spawn()
    for (const reason of [{ status: 404 }, 'text', 0, null, undefined, false]) {
      expect(await failureOf(proxy.fail(reason))).toStrictEqual(reason)
    }
  })

  it('carries errors as data', async () => {
    const { proxy } = spawn()
    const cyclic = new Error('loop')
    cyclic.cause = cyclic
    const sent = {
      cyclic,
      aggregate: new AggregateError([new SyntaxError('one'), 2], 'many'),
      dom: new DOMException('stopped', 'AbortError'),
      ours: new TaskwireError('ERR_LIMIT', 'full'),
    }
    const got = await proxy.echo(sent)
    expect(got.cyclic.cause).toBe(got.cyclic)
    expect(got.cyclic.stack).toBe(cyclic.stack)
    expect(got.aggregate).toBeInstanceOf(AggregateError)
    expect(got.aggregate.errors[0]).toBeInstanceOf(SyntaxError)
    expect(got.dom).toBeInstanceOf(DOMException)
    expect([got.dom.name, got.dom.message, got.dom.code]).toEqual(['AbortError', 'stopped', 20])
    expect(got.ours).toBeInstanceOf(TaskwireError)
    expect(got.ours.code).toBe('ERR_LIMIT')
  })

  it("leaves an error's buffers and streams with the sender", async () => {
    const [body, stream] = [new Uint8Array(3), new ReadableStream()]
    const got = await spawn().proxy.echo(
      Object.assign(new Error('x'), { body, request: { stream } }),
    )
    expect(Object.keys(got)).toEqual(['body'])
    expect([body.length, stream.locked]).toEqual([3, false])
  })
})
