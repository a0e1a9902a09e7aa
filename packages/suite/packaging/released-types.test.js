// Programs that were written against the declarations of a release must still compile.

import { execFileSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, it } from 'vitest'
import { RELEASES } from '../../tools/released.mjs'
import { createFolder, ROOT, start } from '../support/scripts.js'

const git = (...args) => execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' })

const LISTENERS = `import { Cluster, ProxyWorker } from 'taskwire'
  const [worker, cluster] = [new ProxyWorker('./worker.js'), new Cluster('./worker.js')]
  process.on('SIGTERM', worker.close.bind(worker)).once('exit', cluster.close.bind(cluster))
  new AbortController().signal.addEventListener('abort', cluster.close.bind(cluster))
  export class Logging extends ProxyWorker {
    override close(): Promise<void> { return super.close() }
  }`

it.each(RELEASES)(
  'the type tests of release %s compile, as do uses of its close()',
  { timeout: 120_000 },
  async (release) => {
    const paths = git('ls-tree', '-r', '--name-only', release, 'packages/suite/types')
      .trim()
      .split('\n')
    // What was an error then may be allowed now.
    const files = Object.fromEntries(
      paths.map((path) => [
        basename(path),
        git('show', `${release}:${path}`).replaceAll('@ts-expect-error', '@ts-ignore'),
      ]),
    )
    const cwd = createFolder({
      ...files,
      'listeners.ts': LISTENERS,
      'package.json': '{ "type": "module" }',
    })
    symlinkSync(join(ROOT, 'packages/suite/node_modules'), join(cwd, 'node_modules'))
    const flags = [
      '--noEmit',
      '--strict',
      '--target',
      'es2022',
      '--module',
      'nodenext',
      '--lib',
      'es2022,dom',
    ]
    const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')]
    const args = [
      join(ROOT, 'node_modules/typescript/bin/tsc'),
      ...flags,
      ...types,
      'listeners.ts',
      ...Object.keys(files),
    ]
    expect(await start(process.execPath, args, { cwd }).done).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    })
  },
)
