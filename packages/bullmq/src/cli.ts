import { parseArgs } from 'node:util'
import { messageOf } from '@taskwire/core/internal-helpers'
import { onStopRequest } from './stop-requests.js'

const HELP = `Runs the jobs of a BullMQ queue on this machine's cores.

Usage: taskwire serve WORKER_FILE --queue NAME [options]

  --queue NAME          the name that callers give to RemoteCluster
  --redis URL           default: $REDIS_URL, or else redis://127.0.0.1:6379
                        (a password is safer in $REDIS_URL: others can see arguments)
  --threads N           how many workers; default: one for each core
  --concurrency N       how many tasks run at once in a worker; default: 1
  --backend NAME        thread (the default) or process
  --prefix TEXT         BullMQ's prefix for its keys; default: bull
  --max-bytes N         the largest job, result or event; default: 1048576
  --lock-duration MS    how long this host may be silent before its tasks count as lost; default: 30000
  -h, --help

SIGTERM or Ctrl-C finishes the running tasks and exits. Another, a second or more later, exits at once.`

const TEXT = { type: 'string' } as const
const FLAGS = {
  queue: TEXT,
  redis: TEXT,
  threads: TEXT,
  concurrency: TEXT,
  backend: TEXT,
  prefix: TEXT,
  'max-bytes': TEXT,
  'lock-duration': TEXT,
  help: { type: 'boolean', short: 'h' },
} as const

const main = async (): Promise<void> => {
  const { values, positionals } = parseArgs({ options: FLAGS, allowPositionals: true })
  const [command, file, ...extra] = positionals
  if (values.help) return console.log(HELP)
  if (command !== 'serve' || !file || extra.length || !values.queue) {
    throw new Error('Expected: taskwire serve WORKER_FILE --queue NAME. See taskwire --help.')
  }
  const wholeNumber = (
    flag: 'threads' | 'concurrency' | 'max-bytes' | 'lock-duration',
  ): number | undefined => {
    const text = values[flag]
    if (text === undefined || /^[1-9]\d*$/.test(text)) return text ? Number(text) : undefined
    throw new Error(`--${flag} takes a whole number above 0, not "${text}".`)
  }
  const options = {
    queue: values.queue,
    connection: values.redis ?? (process.env.REDIS_URL || 'redis://127.0.0.1:6379'),
    threads: wholeNumber('threads'),
    concurrency: wholeNumber('concurrency'),
    backend: values.backend as 'thread' | undefined,
    prefix: values.prefix,
    maxBytes: wholeNumber('max-bytes'),
    lockDuration: wholeNumber('lock-duration'),
  }
  // Only now, so that --help works without BullMQ.
  const { serve } = await import('./serve.js')
  const host = serve(file, options)
  let isDraining = false
  onStopRequest(() => {
    isDraining = true
    console.log('Finishing the running tasks.')
    void host.close().then(() => process.exit())
  })
  await host.ready.catch((error) => isDraining || Promise.reject(error))
  host.cluster.on('error', (error) => console.error(`taskwire: ${messageOf(error)}`))
  if (!isDraining)
    console.log(`Serving "${values.queue}" with ${host.cluster.workers.length} workers.`)
}

main().catch((error) => {
  // A URL that was put in the wrong place may be quoted in the message.
  console.error(`taskwire: ${messageOf(error).replace(/(rediss?:\/+)\S*@/g, '$1***@')}`)
  process.exit(1)
})
