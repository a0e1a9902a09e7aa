import { open } from 'node:fs/promises'
import { describe, expect, it } from 'vitest'
import { runScript } from '../support/scripts.js'
import { failureOf, fixture, spawn } from '../support/workers.js'

const warningsOf = async (code) => {
  const { stdout, stderr } = await runScript(
    `const { proxy } = new ProxyWorker('promises.js')\n${code}`,
  )
  return { stdout, warnings: stderr.match(/(?<=TaskwireWarning: ).*/g) ?? [] }
}

describe('an instance that loses its meaning', () => {
  it('arrives as it always did, with one warning for its class', async () => {
    const { stdout, warnings } = await warningsOf(`
      const { Decimal } = await import('decimal.js')
      for (const n of [1, 2]) console.log((await proxy.echo({ price: new Decimal(n) })).price.d)`)
    expect(stdout).toBe('[ 1 ]\n[ 2 ]\n')
    expect(warnings).toEqual([
      expect.stringMatching(/^The Decimal at args\[0\]\.price .*toJSON.*registerType\(\)/),
    ])
  })

  it('is not seen in a class whose only private field is static', async () => {
    const { warnings } = await warningsOf(`
      class Ticket { static #last = 0; id = ++Ticket.#last }
      await proxy.ignore(new Ticket(), Object.assign(new Map(), { field: 1 }))`)
    expect(warnings).toEqual([expect.stringMatching(/Map at args\[1\]/)])
  })

  it('is noticed in a large value too', async () => {
    const { warnings } = await warningsOf(`
      class Account { name = 'a'; #balance = 1; add() { this.#balance++ } }
      await proxy.ping()
      await proxy.ignore(Array(10_000).fill(0), new Account())`)
    expect(warnings).toEqual([expect.stringMatching(/Account at args\[1\].*private fields/)])
  })

  it('is noticed in an HTTP response, and in a Map with fields', async () => {
    const { warnings } = await warningsOf(`
      const { ServerResponse } = await import('node:http')
      await proxy.ignore(new ServerResponse({}), new (class Cache extends Map { limit = 1 })())`)
    expect(warnings).toEqual([
      expect.stringMatching(/ServerResponse at args\[0\].*status and headers/),
      expect.stringMatching(/Cache at args\[1\].*without its fields/),
    ])
  })

  it('is not suspected of a class with fields, methods and getters', async () => {
    const { stdout, warnings } = await warningsOf(`
      class User { name = 'a'; get initial() { return this.name[0] } #help() {} use() { this.#help() } }
      console.log(await proxy.echo(new User()))`)
    expect([stdout, warnings]).toEqual(["{ name: 'a' }\n", []])
  })

  it('is refused if it is a FileHandle', async () => {
    const handle = await open(fixture('promises.js'))
    expect((await failureOf(spawn().proxy.echo(handle))).message).toContain('The FileHandle')
    await handle.close()
  })
})
