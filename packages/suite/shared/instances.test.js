import { describe, expect, it } from 'vitest'
import { failureOf, range, spawn } from '../support/workers.js'

const echo = (value) => spawn('promises.js').proxy.echo(value)

const tagged = (Base, tag) =>
  class extends Base {
    get [Symbol.toStringTag]() {
      return tag
    }
  }

describe('an instance is what it is, whatever its tag', () => {
  it('keeps the entries of a Map and the time of a Date', async () => {
    const value = [new (tagged(Map, 'Cache'))([[1, 2]]), new (tagged(Date, 'Day'))(5)]
    expect(await echo(value)).toStrictEqual([new Map([[1, 2]]), new Date(5)])
  })

  it.each(['Event', 'Map', 'Error', 'Date', 'ArrayBuffer', 'URL', 'ReadableStream'])(
    'sends the fields of a class that calls itself %s',
    async (tag) => {
      const value = Object.assign(new (tagged(class {}, tag))(), { id: 1 })
      expect(await echo(value)).toStrictEqual({ id: 1 })
    },
  )

  it('sends a Map behind a Proxy, and one that keeps its entries elsewhere', async () => {
    class Elsewhere extends Map {
      *[Symbol.iterator]() {
        yield [3, 4]
      }
    }
    const watched = new Proxy(new Map([[1, 2]]), {
      get: (map, key) => (typeof map[key] === 'function' ? map[key].bind(map) : map[key]),
    })
    expect(await echo([watched, new Elsewhere()])).toEqual([new Map([[1, 2]]), new Map([[3, 4]])])
  })

  it.each([Uint8Array, DataView])('refuses a view that is out of bounds', async (View) => {
    const buffer = new ArrayBuffer(16, { maxByteLength: 16 })
    const view = new View(buffer, 8, 8)
    buffer.resize(4)
    expect(await failureOf(echo({ view }))).toMatchObject({
      code: 'ERR_UNCLONEABLE',
      path: 'args[0].view',
    })
  })

  it("keeps the classes of WebAssembly's errors, and takes no other for one", async () => {
    class RuntimeError extends Error {}
    const { CompileError, LinkError } = WebAssembly
    const classes = [WebAssembly.RuntimeError, CompileError, LinkError, RuntimeError]
    const errors = await echo(classes.map((Class) => new Class('no')))
    expect(errors.map(({ constructor: Class }) => Class)).toEqual([...classes.slice(0, 3), Error])
  })
})

describe('an instance of which nothing would arrive', () => {
  class Temperature {
    #degrees = 20
    get degrees() {
      return this.#degrees
    }
  }
  class Gauge {
    get level() {
      return 1
    }
  }
  class Secret {
    toJSON() {
      return 'secret'
    }
  }

  it('is refused after another of its class that has a field', async () => {
    const labelled = Object.assign(new Gauge(), { label: 'first' })
    for (const padding of [[], range(10_000)]) {
      const error = await failureOf(echo({ padding, list: [labelled, new Gauge()] }))
      expect(error).toMatchObject({ code: 'ERR_UNCLONEABLE', path: 'args[0].list[1]' })
    }
  })

  it.each([Temperature, Secret])('is refused, with the cure', async (Class) => {
    for (const padding of [[], range(10_000)]) {
      const error = await failureOf(echo({ padding, it: new Class() }))
      expect(error).toMatchObject({ code: 'ERR_UNCLONEABLE', path: 'args[0].it' })
      expect(error.message).toMatch(new RegExp(`${Class.name}.*remote\\(\\) or registerType`))
    }
  })

  it('is sent if it has nothing to hide', async () => {
    expect(await echo(new (class Empty {})())).toStrictEqual({})
  })
})
