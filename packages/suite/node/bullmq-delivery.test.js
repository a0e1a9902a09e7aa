import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { findFreePort, startRedis } from '../../tools/redis-server.mjs'
import {
  createCable,
  createCaller,
  holdOn,
  redis,
  runCli,
  serveHere,
  startHost,
} from '../support/redis.js'
import { createFolder, FIXTURES, ROOT, runScript, start } from '../support/scripts.js'
import { failureOf, nextEvent, range } from '../support/workers.js'

describe('a host that is killed in the middle of a task', () => {
  it.each([1, 2])(
    'gives ERR_WORKER_EXIT, with %i serving, and the task does not run again',
    async (hosts) => {
      await Promise.all(range(hosts).map(startHost))
      const cluster = createCaller()
      const { result, pid } = await holdOn(cluster)
      cluster.on('holding', () => expect.unreachable())
      process.kill(pid, 'SIGKILL')
      expect((await failureOf(result)).code).toBe('ERR_WORKER_EXIT')
      if (hosts === 1) await startHost()
      expect(await cluster.proxy.add(1, 2)).toBe(3)
    },
  )

  it('has the task run on another host, with retry', async () => {
    await Promise.all([startHost(), startHost()])
    const cluster = createCaller({ retry: 1 })
    const { result, pid } = await holdOn(cluster)
    process.kill(pid, 'SIGKILL')
    const [secondPid] = await nextEvent(cluster, 'holding')
    cluster.emit('release')
    expect([await result, secondPid === pid]).toEqual([['value', secondPid], false])
  })
})

it('tries a task that kills its worker as often as retry says', async () => {
  serveHere()
  const cluster = createCaller()
  let tries = 0
  cluster.on('crashing', () => tries++)
  expect([await failureOf(cluster.with({ retry: 2 }).crash()), tries]).toMatchObject([
    { code: 'ERR_WORKER_EXIT', exitCode: 9 },
    3,
  ])
})

describe('a caller that loses Redis', () => {
  it.each([false, true])(
    'gets the result that came meanwhile (its notice lost: %s)',
    async (isNoticeLost) => {
      const [cable, host] = [await createCable(), serveHere()]
      const cluster = createCaller({ connection: cable.url, redisTimeout: 25_000 }).on(
        'error',
        () => {},
      )
      const { result } = await holdOn(cluster)
      cable.cut()
      host.cluster.emit('release')
      await vi.waitUntil(() => redis.client.zcard(`bull:${redis.queue}:completed`), {
        timeout: 20_000,
      })
      if (isNoticeLost)
        await redis.client.del(await redis.client.keys(`bull:${redis.queue}:taskwire:*`))
      cable.isCut = false
      expect(await result).toEqual(['value', process.pid])
    },
  )

  it('fails its calls in bounded time if Redis stays away, and still closes', async () => {
    const cable = await createCable()
    const cluster = createCaller({ connection: cable.url, redisTimeout: 1000 }).on(
      'error',
      () => {},
    )
    const call = failureOf(cluster.proxy.add(1, 2))
    await vi.waitUntil(async () => (await cluster.stats()).queued === 1, { timeout: 20_000 })
    cable.cut()
    expect(await call).toMatchObject({
      code: 'ERR_CLOSED',
      message: expect.stringContaining('Redis cannot be used'),
    })
    await cluster.close()
  })

  it('fails a call whose job was lost', async () => {
    const cluster = createCaller()
    const call = failureOf(cluster.proxy.add(1, 2))
    await vi.waitUntil(async () => (await cluster.stats()).queued === 1, { timeout: 20_000 })
    await redis.client.del(await redis.client.keys(`bull:${redis.queue}:*`))
    expect((await call).message).toContain('gone from Redis')
  })
})

describe('passwords', () => {
  const PASSWORD = 'hunter2-secret'

  it.each(['unreachable', 'wrong'])(
    'stay out of errors and logs when Redis is %s',
    async (trouble) => {
      const guarded = await startRedis('--requirepass', 'right')
      onTestFinished(guarded.stop)
      const url = `redis://:${PASSWORD}@127.0.0.1:${trouble === 'wrong' ? guarded.port : await findFreePort()}`
      const why = trouble === 'wrong' ? 'WRONGPASS' : 'ECONNREFUSED'
      const options = JSON.stringify({ queue: 'q', connection: url, redisTimeout: 1000 })
      // In a process of its own, to see all that it logs, and that it ends by itself.
      const { code, stdout, stderr } = await runScript(`
      const { RemoteCluster, serve } = await import('taskwire/bullmq')
      const cluster = new RemoteCluster(${options})
      const outcomes = await Promise.allSettled([cluster.ready, cluster.proxy.add(), cluster.stats(), serve('remote.js', ${options}).ready])
      console.dir(outcomes, { depth: 10 })
      await cluster.close()`)
      expect(
        [code, stdout.match(new RegExp(`Redis cannot be used: .*${why}`, 'g'))?.length],
        inspect({ stdout, stderr }),
      ).toEqual([0, 4])
      expect(stdout + stderr).not.toContain(PASSWORD)
    },
  )

  it('are used when they are right', async () => {
    const guarded = await startRedis('--requirepass', PASSWORD)
    const connection = { host: '127.0.0.1', port: guarded.port, password: PASSWORD }
    const [host, cluster] = [serveHere({ connection }), createCaller({ connection })]
    expect(await cluster.proxy.add(1, 2)).toBe(3)
    await Promise.all([host.close(), cluster.close()])
    guarded.stop()
  })
})

describe('the command', () => {
  it('finishes its task on SIGTERM, takes no other, and exits', async () => {
    const host = await startHost()
    const cluster = createCaller()
    const { result, pid } = await holdOn(cluster)
    const next = cluster.proxy.add(1, 2)
    host.child.kill('SIGTERM')
    await host.printed(/Finishing/)
    cluster.emit('release')
    expect([await result, await host.done, (await cluster.stats()).queued]).toMatchObject([
      ['value', pid],
      { code: 0, stderr: '' },
      1,
    ])
    serveHere()
    expect(await next).toBe(3)
  })

  it.each([
    ['SIGTERM', 'npx alone', 'sh', 'thread'],
    ['SIGINT', 'the group', 'sh', 'thread'],
    ['SIGINT', 'the group', 'bash', 'process'],
    ['SIGTERM', 'the group', 'bash', 'process'],
  ])('drains on %s to %s, through npx, %s and a %s', async (signal, whom, shell, backend) => {
    const cwd = createFolder({ 'package.json': '{}', 'node_modules/.bin/.keep': '' })
    const cli = join(ROOT, 'dist/node/cli.js')
    writeFileSync(
      join(cwd, 'node_modules/.bin/taskwire'),
      '#!/bin/sh\nexec "$NODE_FILE" "$CLI_FILE" "$@"',
      { mode: 0o755 },
    )
    const flags = ['--queue', redis.queue, '--threads', '1', '--backend', backend]
    const host = start(
      'npx',
      ['--no', '--', 'taskwire', 'serve', join(FIXTURES, 'remote.js'), ...flags],
      {
        cwd,
        detached: true,
        env: {
          REDIS_URL: redis.url,
          npm_config_script_shell: shell,
          NODE_FILE: process.execPath,
          CLI_FILE: cli,
        },
      },
    )
    await host.printed(/Serving/)
    const cluster = createCaller()
    const { result, pid } = await holdOn(cluster)
    process.kill(whom === 'the group' ? -host.child.pid : host.child.pid, signal)
    await host.printed(/Finishing/)
    cluster.emit('release')
    expect(await result).toEqual(['value', pid])
    // Its output stays open for as long as any of its processes lives.
    await host.done
  })

  it('prints its help', async () => {
    expect(await runCli(['--help']).done).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('taskwire serve WORKER_FILE'),
    })
  })

  it.each([
    [['serve'], 'Expected: taskwire serve'],
    [['serve', 'remote.js', '--queue', 'q', '--threads', 'many'], '--threads takes a whole number'],
    [
      ['serve', 'remote.js', '--queue', 'q', '--threads', 'redis://:secret@host'],
      'redis://***@host',
    ],
    [['serve', 'remote.js', '--queue', 'q', '--speed'], "'--speed'"],
    [['serve', 'missing.js', '--queue', 'q'], 'missing.js failed to start'],
  ])('explains %j', async (args, message) => {
    const { code, stderr } = await runCli(args, { env: { REDIS_URL: redis.url } }).done
    expect([code, stderr]).toEqual([1, expect.stringContaining(message)])
  })
})
