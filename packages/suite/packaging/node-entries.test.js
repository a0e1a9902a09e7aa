// On Node the root package is CommonJS behind ES modules, and a worker loads only what it uses.

import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { nodeFileTrace } from '@vercel/nft'
import { build } from 'esbuild'
import { beforeAll, describe, expect, it } from 'vitest'
import { createProject, packRoot } from '../support/packed.js'
import { createFolder, run } from '../support/scripts.js'

const SLOW = { timeout: 180_000 }

const FILES = {
  'main.js': `import { inline, ProxyWorker } from 'taskwire'
    import { sync } from 'taskwire/sync'
    console.log(sync(new ProxyWorker(inline(() => ({ add: (a, b) => a + b }))).proxy).add(1, 2))`,
  'parent.js': `import { fork } from 'node:child_process'
    import { ProxyWorker } from 'taskwire'
    const sources = { file: './nesting.js', factory: () => fork('./nesting.js') }
    console.log(JSON.stringify(await new ProxyWorker(sources[process.argv[2]]).proxy.nest()))`,
  'nesting.js': `import { createRequire } from 'node:module'
    import { Cluster, connect, expose, inline, ProxyWorker, TaskwireError } from 'taskwire'
    import { Cluster as FromSubpath } from 'taskwire/cluster'
    const nest = async () => {
      class Pool extends Cluster { twice = (n) => this.proxy.add(n, n) }
      const pool = new Pool(inline(() => ({ add: (a, b) => a + b })), 1)
      const { port1, port2 } = new MessageChannel()
      connect(port1, { expose: { name: Cluster.name } })
      return {
        results: [await pool.twice(2), await connect(port2).proxy.name],
        instances: [pool instanceof Pool, pool instanceof Cluster, pool.workers[0] instanceof ProxyWorker],
        error: (await pool.proxy.absent().catch((error) => error)) instanceof TaskwireError,
        oneCopy: [FromSubpath === Cluster, createRequire(import.meta.url)('taskwire').Cluster === Cluster],
      }
    }
    expose({ nest })`,
}

let project

beforeAll(async () => {
  project = await createProject([await packRoot()], FILES)
})

const node = (cwd, ...args) => run(process.execPath, args, { cwd })

describe("the root package's entries for Node", SLOW, () => {
  it.each(['file', 'factory'])("give a %s's worker all of the parent's half", async (source) => {
    expect(JSON.parse(await node(project, 'parent.js', source))).toEqual({
      results: [4, 'Cluster'],
      instances: [true, true, true],
      error: true,
      oneCopy: [true, true],
    })
  })

  it('run from only the files that a tracer finds', async () => {
    const { fileList } = await nodeFileTrace([join(project, 'main.js')], { base: project })
    const deployed = createFolder()
    for (const file of fileList) cpSync(join(project, file), join(deployed, file))
    expect(await node(deployed, 'main.js')).toBe('3\n')
  })

  it.each([
    ['module-sync', 'cjs'],
    ['production', 'cjs'],
    ['production', 'esm'],
  ])('are bundled whole with only the condition %s, as %s', async (condition, format) => {
    const folder = createFolder()
    const outfile = join(folder, format === 'esm' ? 'main.mjs' : 'main.cjs')
    const options = { bundle: true, platform: 'node', format, conditions: [condition] }
    const { warnings } = await build({
      ...options,
      entryPoints: [join(project, 'main.js')],
      outfile,
    })
    expect([await node(folder, outfile), warnings]).toEqual(['3\n', []])
  })
})
