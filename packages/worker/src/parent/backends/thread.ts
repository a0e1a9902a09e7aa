import { Worker } from 'node:worker_threads'
import { builtinModule, noop, warn } from '@taskwire/core/internal-helpers'
import { isPacket } from '@taskwire/core/internal-transports'
import { nodeEndpoint } from '@taskwire/node-endpoint/internal'
import { valuesOfFlag } from '../../both/node-flags.js'
import { isGenuineNode } from '../../both/node-flavour.js'
import { type LastOutput, OUTPUTS, type OutputName } from '../../both/topics.js'
import type { StartOptions } from '../options.js'
import { isUnderJest } from '../test-runners.js'
import { type BackendDriver, type Host, NODE_OPTIONS } from './host.js'
import { awaitRuntime, NODE_RUNTIME } from './node-runtime.js'
import { takeWatchReport, watchEntry } from './node-watch.js'
import { envWithPlugAndPlay } from './yarn-pnp.js'

const STUB = awaitRuntime("process.getBuiltinModule('worker_threads').parentPort")

/** Node prepares a module as it does a file, with the preloads of `--import`. It leaves `argv` one short. */
const STUB_URL = new URL(`data:text/javascript,process.argv.splice(1,0,'inline');${STUB}`)

/** Whether Node pipes the stream to the parent's own, as it does unless told otherwise. */
const isPrinted = (worker: Worker, name: OutputName): boolean => {
  const state = (worker[name] as { _readableState?: { pipes?: unknown[] } } | null)?._readableState
  return !!state?.pipes?.includes(process[name])
}

export const threadHost = (worker: Worker, options: StartOptions = {}): Host => {
  // The endpoint reports errors while it is connected; a later one must not crash the parent.
  worker.on('error', noop)
  // Node holds back a thread's output until the parent has taken the last chunk, and loses it if
  // either ends first. Sent over the connection it keeps its place among the replies.
  const output: NonNullable<Host['output']> = {}
  const streams: Partial<Record<OutputName, unknown>> = {}
  const terminals: NonNullable<Host['terminals']> = {}
  const gone = new Promise<number>((resolve) => worker.once('exit', resolve))
  for (const name of OUTPUTS) {
    if (!isGenuineNode) {
      if (options[name]) streams[name] = worker[name]
    } else if (options[name]) {
      const { PassThrough } = builtinModule('stream') as typeof import('node:stream')
      streams[name] = output[name] = new PassThrough()
    } else if (isPrinted(worker, name)) {
      output[name] = process[name]
      if (process[name].isTTY) terminals[name] = process[name].columns
    }
  }
  worker.on('message', (data: LastOutput | undefined) => {
    const lastOutput = data?.lastOutput
    if (lastOutput && isPacket(data)) output[lastOutput.name]?.write(lastOutput.chunk)
  })
  return {
    backend: 'thread',
    native: worker,
    endpoint: nodeEndpoint(worker),
    drainsEachTurn: isGenuineNode,
    label: `thread ${worker.threadId}`,
    gone,
    stdin: worker.stdin ?? undefined,
    ...streams,
    output,
    terminals,
    takeMessage: takeWatchReport,
    hold: (isHeld) => (isHeld ? worker.ref() : worker.unref()),
    kill: () => void worker.terminate(),
  }
}

const HEAP_FLAGS = {
  maxOldGenerationSizeMb: '--max-old-space-size',
  maxYoungGenerationSizeMb: '--max-semi-space-size',
} as const

/** Node takes these for a thread, and ignores them without a word. */
const warnOfVoidOptions = ({ env, resourceLimits }: StartOptions): void => {
  const cure = "Use the backend 'process'"
  for (const [limit, flag] of Object.entries(HEAP_FLAGS)) {
    if (resourceLimits?.[limit as keyof typeof HEAP_FLAGS] && valuesOfFlag(flag).length) {
      warn(`${flag} overrides a thread's "resourceLimits.${limit}". ${cure}, or drop the flag.`)
    }
  }
  if (typeof env === 'object' && env.TZ && env.TZ !== process.env.TZ) {
    warn(`A thread keeps the time zone of its process, whatever its "env.TZ". ${cure}.`)
  }
}

export const threadDriver: BackendDriver = {
  options: NODE_OPTIONS,
  check: warnOfVoidOptions,
  spawn: (entry, options) => {
    watchEntry(entry)
    const { argv, execArgv, resourceLimits, stdin, stdout, stderr, name } = options
    const chosen = process.versions.pnp ? envWithPlugAndPlay(entry, options) : options.env
    // Node's default is the real environment, which lacks what a Jest test has set.
    const env = chosen ?? (isUnderJest() ? process.env : undefined)
    const native = { env, argv, execArgv, resourceLimits, stdin, name }
    const given = Object.entries(isGenuineNode ? native : { ...native, stdout, stderr })
    const worker = new Worker(isGenuineNode ? STUB_URL : STUB, {
      ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
      eval: !isGenuineNode,
    })
    worker.postMessage(NODE_RUNTIME)
    return threadHost(worker, options)
  },
}
