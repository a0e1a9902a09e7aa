import { isObject, noop } from '@taskwire/core/internal-helpers'
import type { ConnectionOptions } from 'bullmq'
import type { Cluster, Redis, RedisOptions } from 'ioredis'
import { ioredis } from './library.js'

type Client = Redis | Cluster

const RECONNECT_MS = 200
/** More than this between two looks is a transfer under way, and not only errors. */
const BUSY_BYTES = 64 * 1024

const reconnectDelay = (): number => RECONNECT_MS * (0.5 + Math.random())

/** How long to wait is decided by `redisTimeout` alone, so the client never gives up by itself. */
const PATIENT = {
  retryStrategy: reconnectDelay,
  maxRetriesPerRequest: null,
  commandTimeout: undefined,
  enableOfflineQueue: true,
  autoResendUnfulfilledCommands: true,
  lazyConnect: false,
  // The shapes of reply that BullMQ expects.
  stringNumbers: false,
  replyMapping: 'legacy',
  // It would miss the keys that scripts make up. It becomes a part of BullMQ's prefix instead.
  keyPrefix: '',
} satisfies RedisOptions

/** An ioredis client to take the settings from, or else a client of another library. */
const readConnection = (connection: unknown): object => {
  if (isObject(connection) && !(connection instanceof URL)) {
    if ('duplicate' in connection) return connection
    const { url, ...rest } = connection as RedisOptions & { url?: string }
    const options = { host: '127.0.0.1', ...rest, lazyConnect: true }
    // Before 5.2.5 it is only the default export.
    const Client = ioredis.default
    return url ? new Client(url, options) : new Client(options)
  }
  const url = `${connection}`
  if (/^rediss?:\/\//.test(url) && URL.canParse(url)) return readConnection({ url })
  throw new TypeError(
    'The option "connection" must be a URL such as redis://127.0.0.1:6379, or an object of connection options.',
  )
}

const isIoredis = (client: object): client is Client =>
  'defineCommand' in client && 'getBuiltinCommands' in client

const isCluster = (client: Client): client is Cluster => client.isCluster

const duplicate = (client: Client): Client => {
  if (!isCluster(client)) return client.duplicate(PATIENT)
  const { retryStrategy, autoResendUnfulfilledCommands: _, ...shared } = PATIENT
  return client.duplicate(undefined, {
    ...shared,
    clusterRetryStrategy: retryStrategy,
    redisOptions: { ...client.options.redisOptions, keyPrefix: '', maxRetriesPerRequest: null },
  })
}

const passwordsIn = (options: unknown): string[] => {
  if (!isObject(options)) return []
  const { url, password, sentinelPassword, redisOptions } = options as Record<string, unknown>
  const inUrl = URL.canParse(`${url}`) ? new URL(`${url}`).password : ''
  return [inUrl, password, sentinelPassword, ...passwordsIn(redisOptions)].filter(
    (text): text is string => typeof text === 'string' && text !== '',
  )
}

/**
 * The connections of one caller or host. With ioredis they are all its own, so that it can replace
 * them. A client of another library is used as it is.
 */
export class Sockets {
  /** What BullMQ takes as `connection`. */
  readonly connection: ConnectionOptions
  readonly keyPrefix: string = ''
  readonly passwords: string[]
  readonly #clients: Client[] = []
  #bytesRead = 0

  constructor(connection: unknown) {
    const model = readConnection(connection)
    this.passwords = passwordsIn((model as { options?: unknown }).options)
    this.connection = model as ConnectionOptions
    if (!isIoredis(model)) return
    this.keyPrefix = model.options.keyPrefix ?? ''
    const client = this.#keep(duplicate(model))
    // BullMQ duplicates it for each connection that blocks.
    const copy = client.duplicate.bind(client) as (...args: unknown[]) => Client
    Object.assign(client, { duplicate: (...args: unknown[]) => this.#keep(copy(...args)) })
    this.connection = client as ConnectionOptions
  }

  /** Whether much has arrived since this was last asked. Replies may be waiting behind it. */
  isBusy(): boolean {
    const before = this.#bytesRead
    this.#bytesRead = this.#streams.reduce((sum, stream) => sum + stream.bytesRead, 0)
    return this.#bytesRead - before > BUSY_BYTES
  }

  /** By the connections that are open now. */
  get bytesWritten(): number {
    return this.#streams.reduce((sum, stream) => sum + (stream.bytesWritten ?? 0), 0)
  }

  /** The clients connect again, and repeat the commands that got no reply. */
  replace(): void {
    for (const stream of this.#streams) stream.destroy()
  }

  close(): void {
    for (const client of this.#clients) {
      // One that is asking a Sentinel would otherwise go on.
      Object.assign(client.options, { retryStrategy: null, sentinelRetryStrategy: () => null })
      client.disconnect()
    }
    // A silent server would never answer the polite end.
    this.replace()
  }

  get #streams(): Redis['stream'][] {
    return this.#clients
      .flatMap((client) => (isCluster(client) ? client.nodes() : [client]))
      .flatMap((client) => client.stream ?? [])
  }

  #keep(client: Client): Client {
    // BullMQ passes errors on until it closes. After that, ioredis would log them.
    client.on('error', noop)
    this.#clients.push(client)
    return client
  }
}
