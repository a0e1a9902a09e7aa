import { join } from 'node:path'
import { Redis } from 'ioredis'
import { RemoteCluster, serve } from 'taskwire/bullmq'
import { afterAll, beforeAll, beforeEach, onTestFinished, vi } from 'vitest'
import { layCable } from '../../tools/cable.mjs'
import { startRedis } from '../../tools/redis-server.mjs'
import { ROOT, start } from './scripts.js'
import { fixture, nextEvent, tidy } from './workers.js'

/** This file's Redis, a client to look into it with, and a queue name for the test that is running. */
export const redis = {}

beforeAll(async () => {
  Object.assign(redis, await startRedis())
  redis.client = new Redis(redis.url)
})
beforeEach(() => {
  redis.queue = `queue-${Math.random().toString(36).slice(2)}`
})
afterAll(() => {
  redis.client.disconnect()
  redis.stop()
})

export const createCaller = (options) =>
  tidy(new RemoteCluster({ queue: redis.queue, connection: redis.url, ...options }))

export const serveHere = (options) => {
  const host = serve(fixture('remote.js'), {
    queue: redis.queue,
    connection: redis.url,
    threads: 1,
    ...options,
  })
  tidy({ destroy: () => host.cluster.terminate().then(() => host.close()) })
  return host
}

export const runCli = (args, options) =>
  start(process.execPath, [join(ROOT, 'dist/node/cli.js'), ...args], options)

/** A host in a process of its own, as the command starts it. */
export const startHost = async () => {
  const host = runCli([
    'serve',
    './remote.js',
    '--queue',
    redis.queue,
    '--redis',
    redis.url,
    '--threads',
    '1',
    '--lock-duration',
    '1500',
  ])
  await host.printed(/Serving/)
  return host
}

/** It outlasts the test's callers and hosts. */
export const createCable = async (port = redis.port) => {
  const cable = await layCable(port)
  onTestFinished(cable.close)
  return cable
}

/** A Redis for one test to harm, with a client to look into it. */
export const startOwnRedis = async (...args) => {
  const server = await startRedis(...args)
  const client = new Redis(server.url, { maxRetriesPerRequest: null }).on('error', () => {})
  onTestFinished(() => {
    client.disconnect()
    server.stop()
  })
  return { ...server, client }
}

/** A caller and a host that are ready, and the messages of the errors that each has emitted. */
export const startPair = async (options, hostOptions) => {
  const [cluster, host] = [createCaller(options), serveHere({ ...options, ...hostOptions })]
  const errors = { caller: [], host: [] }
  cluster.on('error', ({ message }) => errors.caller.push(message))
  host.cluster.on('error', ({ message }) => errors.host.push(message))
  await Promise.all([cluster.ready, host.ready])
  return { cluster, host, errors }
}

/** Starts a task that waits for the event `release`. */
export const holdOn = async (cluster, options = {}) => {
  const result = cluster.with(options).hold('value')
  result.catch(() => {})
  const [pid] = await nextEvent(cluster, 'holding')
  return { result, pid }
}

export const until = (check) => vi.waitUntil(check, { timeout: 25_000 })
