import { connect } from 'taskwire'
import { describe, expect, it } from 'vitest'
import { releasedBuild } from '../../tools/released.mjs'
import { createJsonEndpoints } from '../support/endpoints.js'
import { collect, failureOf } from '../support/workers.js'

const api = {
  echo: (value) => value,
  call: (callback) => callback(undefined),
  async *items() {
    yield Number.NaN
  },
}

const dial = (serve = connect) => {
  const [near, far] = createJsonEndpoints()
  serve(far, { expose: api })
  return connect(near).proxy
}

describe('a port that carries only JSON', () => {
  it('carries what JSON lacks, also in a call made before the handshake', async () => {
    const value = [undefined, Number.NaN, -0, -Infinity, 2n, Uint8Array.of(1, 255), new Date(0)]
    expect(await dial().echo(value)).toStrictEqual(value)
  })

  it('carries callbacks and streams', async () => {
    const proxy = dial()
    expect(await proxy.call((given) => [given])).toStrictEqual([undefined])
    expect(await collect(proxy.items())).toEqual([Number.NaN])
  })

  it('refuses a Blob, before the handshake and after, and fails no other call', async () => {
    const proxy = dial()
    for (const _ of [0, 1]) {
      const calls = [proxy.echo(1), failureOf(proxy.echo(new Blob([]))), proxy.echo(2)]
      expect(await Promise.all(calls)).toMatchObject([1, { code: 'ERR_UNCLONEABLE' }, 2])
    }
  })

  it('gives the released version plain data, and refuses the rest', async () => {
    const proxy = dial((await import(`${releasedBuild()}/dist/node/index.js`)).connect)
    expect(await proxy.echo({ list: [1, 'a', null] })).toEqual({ list: [1, 'a', null] })
    await expect(proxy.echo(Number.NaN)).rejects.toThrow(/only JSON.*upgrade/)
  }, 300_000)
})
