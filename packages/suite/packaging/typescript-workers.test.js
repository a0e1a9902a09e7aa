import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { findNode } from '../../tools/nodes.mjs'
import { createProject, packRoot, readManifest } from '../support/packed.js'
import { ROOT, run, writeFiles } from '../support/scripts.js'

const { version: tsxVersion } = readManifest(join(ROOT, 'packages/suite/node_modules/tsx'))
const NODES = ['node-22', 'node-24']
const canFetchNodes = process.platform === 'linux' && process.arch === 'x64'

// All that Node's own type stripping fails on.
const FILES = {
  'worker.ts': `import { Shape, Kind } from './shapes.js'
    import { twice } from './twice'
    import { one } from 'typed'
    export const add = (a: Shape, b: number) => twice(a) + b + one + Kind.None`,
  'shapes.ts': 'export type Shape = number\nexport enum Kind { None }',
  'twice.ts': 'export const twice = (n: number) => n * 2',
  'plain.js': "export { add } from './worker.ts'",
  'main.js': `import { ProxyWorker } from 'taskwire'
    const sources = ['./worker.ts', './worker.js', './plain.js', 'typed']
    const calls = ['thread', 'process'].flatMap((backend) =>
      sources.map((source) => new ProxyWorker(source, { backend }).proxy.add(1, 0)))
    console.log(String(await Promise.all(calls)))`,
}

let project

beforeAll(async () => {
  project = await createProject([await packRoot(), `tsx@${tsxVersion}`], FILES)
  writeFiles(project, {
    'node_modules/typed/package.json': '{ "type": "module", "exports": "./index.ts" }',
    'node_modules/typed/index.ts':
      'export const one: number = 1\nexport const add = (a: number) => 3 * a',
  })
}, 300_000)

const runsOn = (getNode) =>
  it.each([[[]], [['--import', 'tsx']]])(
    'with the flags %j',
    { timeout: 120_000 },
    async (flags) => {
      expect(await run(getNode(), [...flags, 'main.js'], { cwd: project })).toBe(
        '3,3,3,3,3,3,3,3\n',
      )
    },
  )

describe('TypeScript as people write it loads on this Node', () => {
  runsOn(() => process.execPath)
})

describe.runIf(canFetchNodes).each(NODES)('and on %s (fetched for Linux on x64)', (name) => {
  runsOn(() => findNode(name))
})

it('under tsx, the source wins over a compiled file that lies beside it', async () => {
  writeFiles(project, {
    'stale.ts': "export const age = (): string => 'new'",
    'stale.js': "export const age = () => 'old'",
    'ask.js': `import { ProxyWorker } from 'taskwire'
      console.log(await new ProxyWorker('./stale.js').proxy.age())`,
  })
  const ask = (...flags) => run(process.execPath, [...flags, 'ask.js'], { cwd: project })
  expect([await ask('--import', 'tsx'), await ask()]).toEqual(['new\n', 'old\n'])
})
