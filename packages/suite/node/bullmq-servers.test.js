// Redis as it is deployed: limited, slow, in a cluster, behind Sentinels, and through other clients.

import { join } from 'node:path'
import { createNodeRedisClient, Queue } from 'bullmq'
import { Cluster as RedisCluster } from 'ioredis'
import { createClient } from 'redis'
import { expect, it, onTestFinished } from 'vitest'
import { findProgram } from '../../tools/programs.mjs'
import { findFreePort } from '../../tools/redis-server.mjs'
import { createCable, redis, startOwnRedis, startPair, until } from '../support/redis.js'
import { createFolder, start } from '../support/scripts.js'
import { range } from '../support/workers.js'

const SLOW = { timeout: 90_000 }

it("a host waits out a queue's rate limit, and not for a sign that never comes", async () => {
  const { url, client } = await startOwnRedis()
  const queue = new Queue(redis.queue, { connection: { url } })
  onTestFinished(() => queue.close())
  await queue.setGlobalRateLimit(1, 100)
  const { cluster } = await startPair({ connection: url })
  const calls = range(30).map((n) => cluster.proxy.add(n, 1))
  const blockingWaits = async () =>
    Number(/cmdstat_bzpopmin:calls=(\d+)/.exec(await client.info('commandstats'))?.[1] ?? 0)
  await calls[2]
  const before = await blockingWaits()
  await calls[28]
  expect((await blockingWaits()) - before).toBe(0)
  expect(await Promise.all(calls)).toEqual(range(30).map((n) => n + 1))
})

it(
  "a host of a Redis Cluster runs a job whose handing over broke a node's connection",
  SLOW,
  async () => {
    const busPorts = [await findFreePort(), await findFreePort()]
    const nodes = []
    for (const busPort of busPorts)
      nodes.push(await startOwnRedis('--cluster-enabled', 'yes', '--cluster-port', `${busPort}`))
    await nodes[0].client.cluster('addslotsrange', 0, 8191)
    await nodes[1].client.cluster('addslotsrange', 8192, 16383)
    await nodes[0].client.cluster('meet', '127.0.0.1', nodes[1].port, busPorts[1])
    const natMap = {}
    let cuts = 0
    for (const { port, client } of nodes) {
      await until(async () => (await client.cluster('info')).includes('cluster_state:ok'))
      const cable = await createCable(port)
      cable.onReply = (data) =>
        cuts > 0 || !data.includes('processedOn') || !(++cuts && !cable.drop())
      natMap[`127.0.0.1:${port}`] = { host: '127.0.0.1', port: Number(new URL(cable.url).port) }
    }
    const direct = nodes.map(({ port }) => ({ host: '127.0.0.1', port }))
    const { cluster } = await startPair(
      { prefix: '{taskwire}', connection: new RedisCluster(direct, { lazyConnect: true }) },
      {
        lockDuration: 8000,
        connection: new RedisCluster(Object.values(natMap), { natMap, lazyConnect: true }),
      },
    )
    await cluster.proxy.record('once')
    expect([await cluster.proxy.recorded(), cuts]).toEqual([['once'], 1])
  },
)

it('an upload that takes longer than a third of redisTimeout is let finish', SLOW, async () => {
  const cable = await createCable()
  const { cluster } = await startPair(
    { connection: cable.url, redisTimeout: 12_000 },
    { connection: redis.url },
  )
  // About five seconds, where silence is suspected after four.
  cable.uploadBytesPerMs = 200
  const text = 'x'.repeat(750_000)
  expect((await cluster.proxy.echo(text)).length).toBe(text.length)
})

it('callers and hosts follow a failover by Sentinel', SLOW, async () => {
  const primary = await startOwnRedis('--repl-diskless-sync-delay', '0')
  const replica = await startOwnRedis('--replicaof', '127.0.0.1', `${primary.port}`)
  await until(async () =>
    (await replica.client.info('replication')).includes('master_link_status:up'),
  )
  const port = await findFreePort()
  const cwd = createFolder({
    'sentinel.conf': `bind 127.0.0.1\nport ${port}\nsentinel monitor main 127.0.0.1 ${primary.port} 1\nsentinel down-after-milliseconds main 1000\n`,
  })
  const sentinel = start(findProgram('redis'), [join(cwd, 'sentinel.conf'), '--sentinel'], { cwd })
  await sentinel.printed(/\+slave/)
  const connection = { sentinels: [{ host: '127.0.0.1', port }], name: 'main' }
  const { cluster } = await startPair({ connection, redisTimeout: 30_000 })
  expect(await cluster.proxy.add(1, 2)).toBe(3)
  await primary.crash()
  expect(await cluster.proxy.add(3, 4)).toBe(7)
  expect(await replica.client.info('replication')).toContain('role:master')
})

it('a client of node-redis serves, also after a restart that loses the scripts', SLOW, async () => {
  const server = await startOwnRedis()
  const connection = createNodeRedisClient(createClient({ url: server.url }).on('error', () => {}))
  onTestFinished(() => connection.disconnect())
  const { cluster } = await startPair({ connection })
  expect(await cluster.proxy.add(1, 2)).toBe(3)
  await server.crash()
  await server.start()
  expect(await cluster.proxy.add(3, 4)).toBe(7)
})
