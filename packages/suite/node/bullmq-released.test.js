import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Worker } from 'bullmq'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { RELEASES, releasedBuild } from '../../tools/released.mjs'
import { STORED_CALLS } from '../fixtures/versions/stored-calls.js'
import { createCaller, redis, serveHere, startPair, until } from '../support/redis.js'
import { createFolder, runScript, start } from '../support/scripts.js'
import { failureOf, fixture, nextEvent, range } from '../support/workers.js'

/** Each job's hash in Redis, as version 0.1.0 left it while waiting and when completed. Never change it. */
const STORED = JSON.parse(readFileSync(fixture('versions/stored-jobs.json'), 'utf8'))

let released
const releasedUrl = (name) => JSON.stringify(pathToFileURL(join(released, 'dist/node', name)))

beforeAll(() => {
  released = releasedBuild()
}, 600_000)

const startReleasedHost = () => {
  const cwd = createFolder({
    'worker.mjs': `import { self } from ${releasedUrl('index.js')}
      export const count = (limit) => { for (let n = 0; n < limit; n++) self.emit('item', n); return limit }`,
  })
  const args = [
    'serve',
    'worker.mjs',
    '--queue',
    redis.queue,
    '--threads',
    '1',
    '--redis',
    redis.url,
  ]
  return start(process.execPath, [join(released, 'dist/node/cli.js'), ...args], { cwd }).printed(
    /Serving/,
  )
}

it('runs the jobs that the release stored, to the same results', async () => {
  const base = `bull:${redis.queue}:`
  for (const { id, waiting, score } of STORED) {
    await redis.client.hset(base + id, waiting)
    await redis.client.zadd(`${base}prioritized`, score, id)
  }
  serveHere()
  await until(async () => (await redis.client.zcard(`${base}completed`)) === STORED.length)
  const resultOf = ({ returnvalue, data }) => [JSON.parse(returnvalue), JSON.parse(data).result]
  for (const { id, completed } of STORED)
    expect(resultOf(await redis.client.hgetall(base + id))).toEqual(resultOf(completed))
})

it('reads the results that the release stored', async () => {
  const left = STORED.map(({ completed }) => completed)
  const replay = async (job) => {
    const { data, returnvalue } = left.shift()
    await job.updateData(JSON.parse(data))
    return JSON.parse(returnvalue)
  }
  const worker = new Worker(redis.queue, replay, { connection: { url: redis.url } })
  onTestFinished(() => worker.close())
  const cluster = createCaller()
  for (const [call, result] of STORED_CALLS) expect(await call(cluster)).toEqual(result)
})

it("gets a released host's results after their events, and its refusal of a chunk", async () => {
  await startReleasedHost()
  const cluster = createCaller()
  const items = []
  cluster.on('item', (item) => items.push(item))
  expect([await cluster.proxy.count(3), await cluster.proxy.count(2)]).toEqual([3, 2])
  expect(items).toEqual([0, 1, 2, 0, 1])
  expect((await failureOf(cluster.each(range(5)).count())).message).toMatch(
    /format 2.*Upgrade taskwire/,
  )
})

it('serves a released caller, with its events', async () => {
  await serveHere().ready
  const options = JSON.stringify({ queue: redis.queue, connection: redis.url })
  const { stdout } = await runScript(`
    const { RemoteCluster } = await import(${releasedUrl('bullmq.js')})
    const cluster = new RemoteCluster(${options}).on('item', console.log)
    await cluster.proxy.emitMany(2)
    console.log((await cluster.proxy.repeat(9000)).length)
    await cluster.close()`)
  expect(stdout).toBe('0\n1\n9000\n')
})

it.each(RELEASES)(
  "passes a caller's events to and from release %s",
  { timeout: 600_000 },
  async (release) => {
    const urlOf = (name) =>
      JSON.stringify(pathToFileURL(join(releasedBuild(release), 'dist/node', name)))
    const options = JSON.stringify({ queue: redis.queue, connection: redis.url })
    const cwd = createFolder({
      'worker.mjs': `import { self } from ${urlOf('index.js')}
      self.on('ping', (value) => console.log('heard', value))`,
      'main.mjs': `import { RemoteCluster, serve } from ${urlOf('bullmq.js')}
      await serve('./worker.mjs', { ...${options}, threads: 1 }).ready
      const cluster = new RemoteCluster(${options})
      await cluster.ready
      cluster.emit('ping', 'old')`,
    })
    const { cluster } = await startPair()
    const answer = nextEvent(cluster, 'pong')
    const old = start(process.execPath, ['main.mjs'], { cwd })
    expect(await answer).toEqual(['old'])
    cluster.emit('ping', 'new')
    await old.printed(/heard new/)
  },
)
