// The oldest versions that the peer ranges admit, and package managers with ways of their own.

import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { startRedis } from '../../tools/redis-server.mjs'
import { createProject, packRoot, readManifest } from '../support/packed.js'
import { createFolder, ROOT, run } from '../support/scripts.js'

const SLOW = { timeout: 300_000 }

it('works with the lowest version of each peer', SLOW, async () => {
  const lowest = Object.entries(readManifest(ROOT).peerDependencies).map(
    ([name, range]) => `${name}@${/\d+\.\d+\.\d+/.exec(range)}`,
  )
  const redis = await startRedis()
  onTestFinished(redis.stop)
  const cwd = await createProject([await packRoot(), ...lowest], {
    'worker.js': `import { onCall, self } from 'taskwire'
      import { traceIncoming } from 'taskwire/otel'
      onCall(traceIncoming)
      self.on('ping', (value) => self.emit('pong', value))
      export const add = (a, b) => a + b
      export const repeat = (count) => 'x'.repeat(count)`,
    'main.js': `import { RemoteCluster, serve } from 'taskwire/bullmq'
      import { traceOutgoing } from 'taskwire/otel'
      const options = { queue: 'sums', connection: '${redis.url}' }
      const host = serve('./worker.js', { ...options, threads: 1 })
      const cluster = new RemoteCluster({ ...options, intercept: traceOutgoing })
      await Promise.all([host.ready, cluster.ready])
      const sums = await Promise.all([1, 2, 3].map((n) => cluster.proxy.add(n, 1)))
      const pong = await new Promise((resolve) => cluster.once('pong', resolve).emit('ping', 5))
      const failure = await cluster.proxy.absent().catch(({ code }) => code)
      console.log(...sums, pong, (await cluster.proxy.repeat(9000)).length, failure)
      await cluster.close()
      await host.close()`,
  })
  expect(await run(process.execPath, ['main.js'], { cwd })).toBe(
    '2 3 4 5 9000 ERR_NO_SUCH_METHOD\n',
  )
})

it(
  "finds a worker's packages where an editor has turned on Yarn's Plug'n'Play by hand",
  SLOW,
  async () => {
    const yarn = join(
      await createProject(['@yarnpkg/cli-dist@4.9.2']),
      'node_modules/@yarnpkg/cli-dist/bin/yarn.js',
    )
    const registry = (await run('npm', ['config', 'get', 'registry'])).trim()
    const cwd = createFolder({
      'package.json': JSON.stringify({
        dependencies: { taskwire: `file:${await packRoot()}`, ms: '2.1.3' },
      }),
      'yarn.lock': '',
      '.yarnrc.yml': JSON.stringify({
        enableTelemetry: false,
        enableScripts: false,
        enableImmutableInstalls: false,
        globalFolder: '.global',
        npmRegistryServer: registry,
        unsafeHttpWhitelist: [new URL(registry).hostname],
      }),
      'worker.mjs': "import ms from 'ms'\nexport const parse = (text) => ms(text)",
      'worker.cjs': "exports.parse = require('ms')",
      'editor.cjs': "require('./.pnp.cjs').setup(); require('./plugin.cjs')",
      'plugin.cjs': `const { ProxyWorker } = require('taskwire')
      const { sync } = require('taskwire/sync')
      const start = (file, backend) => new ProxyWorker(require.resolve(file), { backend }).proxy
      for (const file of ['./worker.mjs', './worker.cjs']) console.log(sync(start(file, 'thread')).parse('1s'))
      start('./worker.mjs', 'process').parse('2s').then(console.log)`,
    })
    await run(process.execPath, [yarn, 'install'], { cwd })
    expect(await run(process.execPath, ['editor.cjs'], { cwd })).toBe('1000\n1000\n2000\n')
  },
)
