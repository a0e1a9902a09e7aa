import { Redis, Cluster as RedisCluster } from 'ioredis'
import { describe, expect, it, onTestFinished } from 'vitest'
import { findFreePort } from '../../tools/redis-server.mjs'
import {
  createCable,
  createCaller,
  holdOn,
  redis,
  runCli,
  serveHere,
  startOwnRedis,
  startPair,
  until,
} from '../support/redis.js'
import { failureOf, nextEvent, range } from '../support/workers.js'

const statOf = async (client, name) =>
  Number((await client.info('stats')).match(new RegExp(`${name}:(\\d+)`))[1])

/** Each gives the command that makes Redis refuse writes, and the one that ends that. */
const REFUSALS = {
  OOM: [
    ['config', 'set', 'maxmemory', 1],
    ['config', 'set', 'maxmemory', 0],
  ],
  NOREPLICAS: [
    ['config', 'set', 'min-replicas-to-write', 1],
    ['config', 'set', 'min-replicas-to-write', 0],
  ],
  READONLY: [
    ['replicaof', '127.0.0.1', 'PORT'],
    ['replicaof', 'no', 'one'],
  ],
}

describe.each(Object.entries(REFUSALS))(
  'a Redis that refuses writes with %s',
  (word, [harm, mend]) => {
    const refuse = async (client) => {
      const port = await findFreePort()
      await client.call(...harm.map((part) => (part === 'PORT' ? port : part)))
    }

    it('fails waiting and new calls, is not hammered, and is used again afterwards', async () => {
      const { url, client } = await startOwnRedis()
      const options = { connection: url, redisTimeout: 2000 }
      const cluster = createCaller(options).on('error', () => {})
      const waiting = range(20).map((n) => failureOf(cluster.proxy.record(n)))
      await until(async () => (await cluster.stats()).queued === 20)
      await refuse(client)
      const host = serveHere(options)
      const [complaint] = await nextEvent(host.cluster, 'error')
      host.cluster.on('error', () => {})
      expect(complaint.message).toContain(word)
      const failures = await Promise.all([...waiting, failureOf(cluster.proxy.record('new'))])
      expect(new Set(failures.map(({ code }) => code))).toEqual(new Set(['ERR_CLOSED']))
      expect(failures[0].message).toContain(word)
      // A loop that spins makes thousands.
      expect(await statOf(client, 'total_error_replies')).toBeLessThan(1000)
      await client.call(...mend)
      expect(await cluster.proxy.add(1, 2)).toBe(3)
    })

    it('loses no call and no result if that soon ends', async () => {
      const { url, client } = await startOwnRedis()
      const { cluster, host, errors } = await startPair({ connection: url })
      const { result } = await holdOn(cluster)
      await refuse(client)
      host.cluster.emit('release')
      const large = cluster.proxy.repeat(100_000)
      await until(() => [errors.caller, errors.host].every((list) => `${list}`.includes(word)))
      await client.call(...mend)
      expect([await result, (await large).length]).toEqual([['value', process.pid], 100_000])
    })
  },
)

describe('connections', () => {
  it('are replaced when they go silent, before any call fails', async () => {
    const cable = await createCable()
    const { cluster, errors } = await startPair({ connection: cable.url, redisTimeout: 6000 })
    cable.silence()
    expect(await cluster.proxy.add(1, 2)).toBe(3)
    expect(errors.host).toEqual([expect.stringContaining('does not answer')])
  })

  it('leave a primary that has become a replica', async () => {
    const [first, second] = await Promise.all([startOwnRedis(), startOwnRedis()])
    const cable = await createCable(first.port)
    const { cluster } = await startPair({ connection: cable.url, redisTimeout: 6000 })
    await first.client.replicaof('127.0.0.1', await findFreePort())
    cable.port = second.port
    expect(await cluster.proxy.add(1, 2)).toBe(3)
  })

  it('come back soon after an outage of most of redisTimeout', async () => {
    const cable = await createCable()
    const { cluster } = await startPair({ connection: cable.url, redisTimeout: 8000 })
    cable.cut()
    const call = cluster.proxy.add(1, 2)
    setTimeout(() => Object.assign(cable, { isCut: false }), 6000)
    expect(await call).toBe(3)
  })

  it('lose no job that was handed to a host in a reply that never came', async () => {
    const cable = await createCable()
    const { cluster } = await startPair({}, { connection: cable.url })
    const lost = []
    cable.onReply = (data) => {
      if (lost.length || !data.includes('processedOn')) return true
      lost.push(data)
      cable.drop()
      return false
    }
    await cluster.proxy.record('once')
    expect([await cluster.proxy.recorded(), lost.length]).toEqual([['once'], 1])
  })

  it('start no task again when the reply to its adding is lost', async () => {
    const cable = await createCable()
    const { cluster } = await startPair({ connection: cable.url }, { connection: redis.url })
    await cluster.proxy.add(1, 2)
    // Only what the reader of the streams is sent gets through.
    cable.onReply = (data) => data.includes('taskwire:inbox')
    await cluster.proxy.record('once')
    // A removal that did not wait for the lost reply would come before this one.
    const other = createCaller()
    await other.proxy.add(1, 2)
    await other.close()
    cable.onReply = undefined
    cable.drop()
    expect(await cluster.proxy.recorded()).toEqual(['once'])
  })

  it('do not hold up terminate() in an outage', async () => {
    const cable = await createCable()
    const { cluster } = await startPair(
      { connection: cable.url, redisTimeout: Infinity },
      { connection: redis.url },
    )
    const { result } = await holdOn(cluster)
    cable.cut()
    await cluster.terminate()
    expect((await failureOf(result)).code).toBe('ERR_CLOSED')
  })

  it('send an event once, though the reply to it is lost', async () => {
    const cable = await createCable()
    const { cluster, host } = await startPair({}, { connection: cable.url })
    const heard = []
    cluster.on('pong', (value) => heard.push(value))
    // Its result follows the event that the worker emits as it loads.
    await cluster.proxy.add(1, 2)
    cable.onReply = () => false
    host.cluster.emit('ping', 1)
    await until(() => heard.length)
    cable.onReply = undefined
    cable.drop()
    await cluster.proxy.add(1, 2)
    expect(heard).toEqual([1])
  })

  it('are not blamed for a caller whose thread was blocked', async () => {
    const { cluster, errors } = await startPair({ redisTimeout: 3000 })
    const call = cluster.proxy.add(1, 2)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5000)
    expect([await call, errors.caller]).toEqual([3, []])
  })
})

describe('a task whose job is lost', () => {
  it('is cancelled by its caller, and frees its slot', async () => {
    const server = await startOwnRedis()
    const { cluster } = await startPair({ connection: server.url }, { lockDuration: 600_000 })
    const { result } = await holdOn(cluster)
    await server.crash()
    await server.start()
    expect((await failureOf(result)).message).toContain('gone from Redis')
    expect(await cluster.proxy.add(1, 2)).toBe(3)
  })

  it('is cancelled by its host, if its caller cannot', async () => {
    const cable = await createCable()
    const { cluster } = await startPair(
      { connection: cable.url },
      { connection: redis.url, lockDuration: 2000 },
    )
    await holdOn(cluster)
    cable.cut()
    await redis.client.del(await redis.client.keys(`bull:${redis.queue}:*`))
    expect(await createCaller().proxy.add(1, 2)).toBe(3)
    cable.isCut = false
  })
})

describe('streams', () => {
  it('keep a bounded amount of events, and expire', async () => {
    const { url, client } = await startOwnRedis('--maxmemory', '100mb')
    const { cluster, host } = await startPair({ connection: url })
    let heard = 0
    cluster.on('note', () => heard++)
    for (const _ of range(150)) await cluster.proxy.shout(500_000)
    await Promise.all([cluster.close(), host.close()])
    const keys = await client.keys('*events*')
    const lives = await Promise.all(keys.map((key) => client.pttl(key)))
    expect([heard, keys.length > 0, lives.includes(-1)]).toEqual([150, true, false])
    expect(Number((await client.info('memory')).match(/used_memory:(\d+)/)[1])).toBeLessThan(50e6)
  })

  it('drop events that are old', async () => {
    const stream = `bull:${redis.queue}:taskwire:events`
    await redis.client.xadd(stream, `${Date.now() - 600_000}-0`, 'event', 'old')
    await createCaller().ready
    expect(await redis.client.xlen(stream)).toBe(0)
  })

  it('tell a caller that has missed events', async () => {
    const cable = await createCable()
    const { cluster, errors } = await startPair(
      { connection: cable.url, redisTimeout: 60_000 },
      { connection: redis.url },
    )
    const other = createCaller()
    cable.cut()
    for (const _ of range(20)) await other.proxy.shout(1_000_000)
    cable.isCut = false
    await cluster.proxy.add(1, 2)
    expect(`${errors.caller}`).toContain('Some events left Redis')
  })

  it("give a caller none of another's results", async () => {
    const cable = await createCable()
    let received = ''
    cable.onReply = (data) => {
      received += data
    }
    const { cluster } = await startPair()
    const bystander = createCaller({ connection: cable.url })
    await bystander.ready
    await Promise.all(range(20).map((n) => cluster.proxy.add(n, 1)))
    await bystander.proxy.add(1, 2)
    const jobs = received.match(/jobId\r\n\$36\r\n.{36}/g)
    expect(new Set(jobs).size).toBe(1)
  })

  it('need not hold the notices of thousands of results', async () => {
    const cable = await createCable()
    const cluster = createCaller({ connection: cable.url, redisTimeout: 60_000 }).on(
      'error',
      () => {},
    )
    const calls = range(2500).map((n) => cluster.proxy.add(n, 0))
    await until(async () => (await cluster.stats()).queued === 2500)
    cable.cut()
    serveHere({ concurrency: 50 })
    await until(async () => (await redis.client.zcard(`bull:${redis.queue}:completed`)) === 2500)
    await redis.client.del(await redis.client.keys(`bull:${redis.queue}:taskwire:*`))
    cable.isCut = false
    expect(await Promise.all(calls)).toEqual(range(2500))
  })
})

describe('settings', () => {
  const own = (client) => {
    onTestFinished(() => client.disconnect())
    return client
  }

  const expectToWork = async (options) => {
    const { cluster, errors } = await startPair(options)
    cluster.emit('ping', 1)
    await nextEvent(cluster, 'pong')
    expect([(await cluster.proxy.repeat(9000)).length, errors]).toEqual([
      9000,
      { caller: [], host: [] },
    ])
  }

  const expectRefusal = async (options, cure) => {
    const patient = { ...options, redisTimeout: 600_000 }
    const cluster = createCaller(patient).on('error', () => {})
    const outcomes = [cluster.ready, cluster.proxy.add(1, 2), serveHere(patient).ready]
    for (const { message } of await Promise.all(outcomes.map(failureOf)))
      expect(message).toContain(cure)
  }

  it('may be a default ioredis client, which is left open', async () => {
    const connection = own(new Redis(redis.url))
    await expectToWork({ connection })
    await createCaller({ connection }).close()
    expect(await connection.ping()).toBe('PONG')
  })

  it.each(['options', 'client'])('may have a keyPrefix, in the %s', async (form) => {
    const options = { port: redis.port, host: '127.0.0.1', keyPrefix: 'app:' }
    await expectToWork({ connection: form === 'client' ? own(new Redis(options)) : options })
    const keys = await redis.client.keys(`*${redis.queue}*`)
    expect(new Set(keys.map((key) => key.split(redis.queue)[0]))).toEqual(new Set(['app:bull:']))
  })

  it('may ask ioredis for other shapes of reply', async () => {
    const shapes = { stringNumbers: true, protocol: 3, replyMapping: 'resp3' }
    await expectToWork({ connection: { port: redis.port, host: '127.0.0.1', ...shapes } })
  })

  it('may not have an endless lock', () => {
    expect(() => serveHere({ lockDuration: Infinity })).toThrow(/"lockDuration"/)
  })

  /** Gives the options that connect as a new user with these rules. */
  const addUser = async (name, ...rules) => {
    await redis.client.acl('setuser', name, 'reset', 'on', '>word', ...rules)
    return { connection: `redis://${name}:word@127.0.0.1:${redis.port}` }
  }

  it("may name a user who has only the queue's keys, beside one who has all", async () => {
    const narrow = await addUser(
      'narrow',
      `~bull:${redis.queue}:*`,
      '+@all',
      '-@dangerous',
      '+info',
    )
    await expectToWork(narrow)
    await serveHere().ready
    for (const options of [narrow, {}]) {
      const cluster = createCaller(options)
      await cluster.ready
      const pongs = []
      cluster.on('pong', (value) => pongs.push(value))
      for (const value of [1, 2]) cluster.emit('ping', value)
      await until(() => pongs.filter((value) => value === 2).length >= 2)
      expect(pongs.sort()).toEqual([1, 1, 2, 2])
    }
  })

  it('may name a user who is denied CLIENT and all that is dangerous', async () => {
    await expectToWork(await addUser('modest', '~*', '+@all', '-@dangerous', '-client', '+info'))
  })

  it.each(['-@write', '-xread', '-info'])(
    'are refused at once for a user with %s',
    async (rule) => {
      await expectRefusal(await addUser('denied', '~*', '+@all', rule), 'Allow this user')
    },
  )

  it('need a hash tag in a Redis Cluster', async () => {
    const { port, url, client } = await startOwnRedis(
      '--cluster-enabled',
      'yes',
      '--cluster-port',
      `${await findFreePort()}`,
      '--cluster-announce-ip',
      '127.0.0.1',
    )
    await client.cluster('addslotsrange', 0, 16383)
    await until(async () => (await client.cluster('info')).includes('cluster_state:ok'))
    const connection = own(new RedisCluster([{ host: '127.0.0.1', port }]))
    await expectRefusal({ connection }, 'hash tag')
    await expectRefusal({ connection: url }, 'hash tag')
    await expectToWork({ connection, prefix: '{taskwire}' })
  })

  it.each([
    [['--save', '60 1'], 'has no append-only file'],
    [['--appendonly', 'yes'], 'appendfsync everysec'],
    [['--appendonly', 'yes', '--appendfsync', 'always'], undefined],
    [[], undefined],
  ])('of persistence %j give the warning %s', async (args, warning) => {
    const { url } = await startOwnRedis(...args)
    const host = runCli(['serve', 'remote.js', '--queue', 'q', '--threads', '1', '--redis', url])
    await host.printed(/Serving/)
    host.child.kill()
    expect((await host.done).stderr).toEqual(warning ? expect.stringContaining(warning) : '')
  })
})
