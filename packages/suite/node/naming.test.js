import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { ProxyWorker } from 'taskwire'
import { describe, expect, it } from 'vitest'
import { createFolder, ROOT, runScript } from '../support/scripts.js'
import { failureOf, tidy } from '../support/workers.js'

const project = (files) => {
  const folder = createFolder({
    'package.json': '{ "type": "module" }',
    'node_modules/.keep': '',
    ...files,
  })
  symlinkSync(ROOT, join(folder, 'node_modules/taskwire'))
  symlinkSync(join(ROOT, 'packages/suite/node_modules/tsx'), join(folder, 'node_modules/tsx'))
  return folder
}

const ADD = 'export const add = (a, b) => a + b'

describe.each(['thread', 'process'])('on a %s', (backend) => {
  const outputOf = async (files, code, options) => {
    const { stdout, stderr } = await runScript(code, { cwd: project(files), backend, ...options })
    return stdout + stderr
  }
  const add = (source) => `console.log(await new ProxyWorker(${source}).proxy.add(1, 2))`

  it.each([
    ['worker.ts', 'worker.js'],
    ['worker.js', 'worker.ts'],
    ['worker.mts', 'worker.mjs'],
  ])('takes the sibling of an absent %s', async (named, present) => {
    expect(await outputOf({ [present]: ADD }, add(`'./${named}'`))).toBe('3\n')
  })

  it("takes a package or one of Node's modules, unless there is such a file", async () => {
    const files = {
      'node_modules/old/index.js': 'exports.add = (a, b) => a + b',
      'node_modules/@new/est/package.json': '{ "exports": { "import": "./main.mjs" } }',
      'node_modules/@new/est/main.mjs': ADD,
      'node_modules/both.js/index.js': 'exports.add = () => "package"',
      'both.js': ADD,
    }
    const code = `${["'old'", "'@new/est'", "'both.js'"].map(add).join('\n')}
      for (const name of ['node:path', 'path']) console.log(await new Cluster(name, 1).proxy.extname('a.b'))`
    expect(await outputOf(files, code)).toBe('3\n3\n3\n.b\n.b\n')
  })

  it('runs preloads once, from the command line and from NODE_OPTIONS', async () => {
    const preload = (name) => `(globalThis.preloads ??= []).push('${name}')`
    const files = {
      'a b.js': preload('a'),
      'c.js': preload('c'),
      'worker.js': 'export const seen = [...globalThis.preloads]',
    }
    const code = "console.log(await new ProxyWorker('worker.js').proxy.seen)"
    const options = { flags: ['--import=./c.js'], env: { NODE_OPTIONS: '--import "./a b.js"' } }
    expect(await outputOf(files, code, options)).toBe("[ 'a', 'c' ]\n")
  })
})

it.each(['worker.js', 'worker.mjs', 'worker.ts'])(
  'says that %s is saved as UTF-16',
  async (name) => {
    const folder = createFolder({ [name]: Buffer.from(`\uFEFF${ADD}`, 'utf16le') })
    const { ready } = tidy(new ProxyWorker(join(folder, name)))
    expect((await failureOf(ready)).message).toContain('Save it as UTF-8')
  },
)

it('takes data: URLs in importScripts', async () => {
  const urls = [
    'data:,function%20a(){return 7%2}',
    `data:text/javascript;base64,${btoa('var b = 2')}`,
  ]
  const folder = createFolder({ 'worker.js': `importScripts(...${JSON.stringify(urls)})` })
  const { proxy } = tidy(new ProxyWorker(join(folder, 'worker.js')))
  expect([await proxy.a(), await proxy.b]).toEqual([1, 2])
})
