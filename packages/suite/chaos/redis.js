// Three hosts and two callers, while Redis and the hosts are harmed: npm run chaos:redis [-- ROUNDS SEED]
//
// A round has each fault once. The seed fixes their order and lengths, and the mix of calls.

import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { Redis } from 'ioredis'
import { RemoteCluster } from 'taskwire/bullmq'
import { layCable } from '../../tools/cable.mjs'
import { startRedis } from '../../tools/redis-server.mjs'
import { range } from './calls.js'
import { readLog } from './log.js'
import { createRandom } from './random.js'

const [rounds = 10, seed = 1] = process.argv.slice(2).map(Number)
const REDIS_TIMEOUT = 3000
/** Far beyond every stated bound, even on a slow machine. */
const HANG_MS = 60_000
const IN_FLIGHT = 4

const [random, randomCall] = [createRandom(seed), createRandom(seed + 1)]
const pick = (choices, next = random) => choices[Math.floor(next() * choices.length)]
const folder = mkdtempSync(join(tmpdir(), 'taskwire-chaos-'))
const log = join(folder, 'starts')

const until = async (check, what) => {
  for (const deadline = Date.now() + HANG_MS; !(await check()); await sleep(50))
    assert.ok(Date.now() < deadline, what)
}

const startServer = async () => {
  const server = await startRedis(
    '--appendonly',
    'yes',
    '--appendfsync',
    'always',
    '--repl-diskless-sync-delay',
    '0',
  )
  const client = new Redis(server.url, { maxRetriesPerRequest: null }).on('error', () => {})
  return { ...server, client }
}

let primary = await startServer()
const cable = await layCable(primary.port)

const startHost = async () => {
  const [cli, file] = ['../../../dist/node/cli.js', 'redis-worker.js'].map((path) =>
    fileURLToPath(new URL(path, import.meta.url)),
  )
  const flags = [
    '--queue',
    'chaos',
    '--threads',
    '1',
    '--concurrency',
    '2',
    '--lock-duration',
    '4000',
  ]
  const host = spawn(process.execPath, [cli, 'serve', file, ...flags], {
    env: { ...process.env, REDIS_URL: cable.url, CHAOS_LOG: log },
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  await once(host.stdout, 'data')
  return host
}

const hosts = await Promise.all(range(3).map(startHost))
process.on('exit', () => {
  for (const host of hosts) host.kill('SIGKILL')
  rmSync(folder, { recursive: true })
})

/** Shorter than `redisTimeout`, or longer. */
const outage = () => sleep(pick([300, 1500, 5500]))

const FAULTS = {
  restart: async () => {
    await primary.crash()
    await outage()
    await primary.start()
  },
  pause: async () => {
    primary.signal('SIGSTOP')
    await outage()
    primary.signal('SIGCONT')
  },
  fill: async () => {
    await primary.client.config('SET', 'maxmemory', '8mb')
    await primary.client.setrange('filler', 16e6, 'x')
    await outage()
    await primary.client.del('filler')
    await primary.client.config('SET', 'maxmemory', 0)
  },
  failover: async () => {
    const [old, replica] = [primary, await startServer()]
    await replica.client.replicaof('127.0.0.1', old.port)
    await until(
      async () => /master_link_status:up/.test(await replica.client.info()),
      'the replica follows',
    )
    cable.isCut = true
    cable.silence()
    // A replica that lags may repeat a task, as the docs say. This one has all that was answered.
    await old.client.multi().set('last', 1).del('last').exec()
    assert.equal(await old.client.wait(1, HANG_MS), 1)
    old.client.disconnect()
    old.stop()
    await replica.client.replicaof('NO', 'ONE')
    await until(
      async () =>
        /aof_rewrite_in_progress:0\s+aof_rewrite_scheduled:0/.test(await replica.client.info()),
      'the replica is on disk',
    )
    primary = replica
    Object.assign(cable, { port: replica.port, isCut: false })
  },
  kill: async () => {
    const index = pick(range(hosts.length))
    hosts[index].kill('SIGKILL')
    hosts[index] = await startHost()
  },
}

const callers = range(2).map(() =>
  new RemoteCluster({ queue: 'chaos', connection: cable.url, redisTimeout: REDIS_TIMEOUT }).on(
    'error',
    () => {},
  ),
)
const retries = new Map()
const outcomes = { right: 0 }
const rightOf = new Map(callers.map((caller) => [caller, 0]))
let longestMs = 0
let isOver = false

const work = async (caller, retry) => {
  const id = `${retries.size}`
  retries.set(id, retry)
  if (randomCall() < 0.05) {
    const items = range(500).map((n) => n + Number(id))
    return assert.deepEqual(
      await caller.each(items, { retry }).triple(),
      items.map((n) => n * 3),
    )
  }
  const [size, milliseconds] = [pick([20, 20, 20_000], randomCall), pick([0, 20, 200], randomCall)]
  assert.equal(
    await caller.with({ retry }).work(id, size, milliseconds),
    `${id}:`.padEnd(size, 'x'),
  )
}

const keepCalling = async (caller) => {
  while (!isOver) {
    const start = Date.now()
    const timer = setTimeout(() => assert.fail('a call hangs'), HANG_MS)
    try {
      await work(caller, pick([0, 0, 2], randomCall))
      outcomes.right++
      rightOf.set(caller, rightOf.get(caller) + 1)
    } catch (error) {
      if (!['ERR_CLOSED', 'ERR_WORKER_EXIT'].includes(error.code)) throw error
      outcomes[error.code] = (outcomes[error.code] ?? 0) + 1
    }
    clearTimeout(timer)
    longestMs = Math.max(longestMs, Date.now() - start)
  }
}

const recovery = (what) => {
  const before = new Map(rightOf)
  return until(
    () => callers.every((caller) => rightOf.get(caller) > before.get(caller) + 20),
    `calls work after: ${what}`,
  )
}

const calling = callers.flatMap((caller) => range(IN_FLIGHT).map(() => keepCalling(caller)))
await recovery('the start')
for (const _ of range(rounds)) {
  for (const left = Object.keys(FAULTS); left.length; ) {
    const [name] = left.splice(Math.floor(random() * left.length), 1)
    await FAULTS[name]()
    await recovery(name)
  }
}
isOver = true
await Promise.all(calling)

await until(async () => !(await primary.client.keys('bull:chaos:*-*-*')).length, 'no job is left')
await Promise.all(callers.map((caller) => caller.close()))
for (const host of hosts) host.kill()
assert.deepEqual(
  await Promise.all(hosts.map((host) => once(host, 'exit'))),
  hosts.map(() => [0, null]),
)

const lasting = []
for (const key of await primary.client.keys('*'))
  if ((await primary.client.pttl(key)) === -1) lasting.push(key)
assert.deepEqual(
  lasting.filter((key) => !/:(meta|id|pc|marker|stalled)$/.test(key)),
  [],
  "only BullMQ's counters do not expire",
)
for (const [id, { starts }] of readLog(log))
  assert.ok(starts <= retries.get(id) + 1, `task ${id} ran ${starts} times`)

console.log(`${rounds} rounds, seed ${seed}: the longest call took ${longestMs} ms,`, outcomes)
primary.client.disconnect()
primary.stop()
cable.close()
// Nothing calls process.exit: ending by itself is the last check.
