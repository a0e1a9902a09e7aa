import type { ChildProcess } from 'node:child_process'
import { statSync } from 'node:fs'
import type { Socket } from 'node:net'
import { resolve as resolvePath } from 'node:path'
import type { Readable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { builtinModule, noop } from '@taskwire/core/internal-helpers'
import { nodeEndpoint, PipeEndpoint } from '@taskwire/node-endpoint/internal'
import { canDrainPipes, hasPipes, PIPE_FROM_CHILD, PIPE_TO_CHILD } from '../../both/node-flavour.js'
import type { StartOptions } from '../options.js'
import { type BackendDriver, type Host, NODE_OPTIONS } from './host.js'
import { awaitRuntime, NODE_RUNTIME } from './node-runtime.js'
import { takeWatchReport, watchEntry } from './node-watch.js'
import { createStopper } from './process-stop.js'
import { envWithPlugAndPlay } from './yarn-pnp.js'

const STUB = awaitRuntime('process')

/** The child moves only once it runs, so that preloads and packages are found from the parent's folder. */
const stubFor = ({ cwd }: StartOptions): string => {
  if (!cwd) return STUB
  const folder = typeof cwd === 'string' ? resolvePath(cwd) : fileURLToPath(cwd)
  return `process.chdir(${JSON.stringify(folder)});${STUB}`
}

/** A shell reports death by a signal as this plus the signal's number. */
const SIGNAL_EXIT_BASE = 128

/** Flags that say what the parent is to run, or claim something that only one process can have. */
const PARENT_ONLY =
  /^(-e|-p|-pe|-i|--(eval|print|interactive|input-type|inspect.*|debug-port|watch.*|test.*))(=|$)/s

const inheritedExecArgv = (): string[] =>
  process.execArgv.filter((argument, index, all) => {
    // Anything that is no flag is the value of the flag before it.
    const isValue = !argument.startsWith('-') || /^(-e|-pe|--eval)$/.test(all[index - 1])
    return !PARENT_ONLY.test(isValue ? all[index - 1] : argument)
  })

const limitFlags = ({ resourceLimits: limits = {} }: StartOptions): string[] => {
  const { maxOldGenerationSizeMb: old, maxYoungGenerationSizeMb: young, ...others } = limits
  for (const [name, value] of Object.entries(others)) {
    if (value === undefined) continue
    throw new TypeError(
      `The backend 'process' cannot honour "resourceLimits.${name}". Leave it out.`,
    )
  }
  return [
    ...(old ? [`--max-old-space-size=${Math.ceil(old)}`] : []),
    // V8's young generation is three semi-spaces.
    ...(young ? [`--max-semi-space-size=${Math.ceil(young / 3)}`] : []),
  ]
}

export const processHost = (child: ChildProcess, env = process.env): Host => {
  const gone = new Promise<number>((resolve) => {
    child.on('error', () => child.pid === undefined && resolve(1))
    child.once('exit', (code, signal) => {
      const { signals } = (builtinModule('os') as typeof import('node:os')).constants
      resolve(code ?? SIGNAL_EXIT_BASE + (signal ? signals[signal] : 0))
    })
  })
  // One that the system could not start has no channel, and says why in an `error` event.
  child.send ??= noop as never
  // Writing to a child that has just died must not crash the parent.
  child.stdin?.on('error', noop)
  return {
    backend: 'process',
    native: child,
    endpoint: nodeEndpoint(child),
    label: `process ${child.pid}`,
    gone,
    stdin: child.stdin ?? undefined,
    stdout: child.stdout ?? undefined,
    stderr: child.stderr ?? undefined,
    hold: (isHeld) => {
      const handles = [child, child.channel, ...(child.stdio ?? [])] as Socket[]
      try {
        for (const handle of handles) handle?.[isHeld ? 'ref' : 'unref']?.()
      } catch {
        // Deno throws between reaping a child and reporting its exit, which nothing else shows.
      }
    },
    takeMessage: takeWatchReport,
    ...createStopper(child, gone, !!env.NODE_V8_COVERAGE || !!process.env.NODE_V8_COVERAGE),
  }
}

/** Reads on whether or not anyone reads the result, since a full pipe would stop the child. */
const buffered = (pipe: Readable | null): Readable | undefined => {
  if (!pipe) return undefined
  const { PassThrough } = builtinModule('stream') as typeof import('node:stream')
  const stream = new PassThrough()
  pipe.on('data', (chunk) => stream.write(chunk)).once('close', () => stream.end())
  return stream
}

/** Windows reads an overlapped pipe from the event loop. Elsewhere it is a pipe like any other. */
const PIPES = ['overlapped', 'pipe'] as const

const overPipes = (child: ChildProcess): Pick<Host, 'endpoint' | 'pipe' | 'drainsEachTurn'> => {
  const pipes = child.stdio as unknown as Socket[]
  const [output, input] = [pipes[PIPE_TO_CHILD], pipes[PIPE_FROM_CHILD]]
  const endpoint = new PipeEndpoint(nodeEndpoint(child), (bytes) => output.write(bytes))
  // The child's end is reported by its channel.
  output.on('error', noop)
  input.on('error', noop)
  input.on('data', endpoint.receive).on('close', () => endpoint.end())
  return { endpoint, pipe: endpoint, drainsEachTurn: canDrainPipes }
}

/** Node's, Bun's or Deno's. */
const isSingleExecutable = (): boolean =>
  (builtinModule('node:sea') as { isSea?(): boolean } | undefined)?.isSea?.() ||
  /^(\/\$bunfs|B:.~BUN)/.test(process.argv[1]) ||
  Reflect.get(globalThis, 'Deno')?.build.standalone

export const processDriver: BackendDriver = {
  options: [...NODE_OPTIONS, 'cwd'],
  check: (options) => {
    const { env, cwd } = options
    limitFlags(options)
    if (isSingleExecutable()) {
      throw new TypeError(
        "In a single executable, a process would run the whole program again. Use the backend 'thread'.",
      )
    }
    if (typeof env === 'symbol') {
      throw new TypeError('A process cannot share its environment. Leave "env" out for a copy.')
    }
    // Node would blame its own executable.
    if (cwd && !statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
      throw new TypeError(`The option "cwd" must be a folder that exists, and ${cwd} is not.`)
    }
  },
  spawn: (entry, options) => {
    watchEntry(entry)
    const { spawn } = builtinModule('child_process') as typeof import('node:child_process')
    const { argv = [], execArgv = inheritedExecArgv(), stdin, stdout, stderr, name } = options
    const script =
      'url' in entry && entry.url.startsWith('file:') ? fileURLToPath(entry.url) : 'inline'
    const chosen = process.versions.pnp ? envWithPlugAndPlay(entry, options) : options.env
    const env = (chosen ?? process.env) as NodeJS.ProcessEnv
    const child = spawn(
      process.execPath,
      [
        ...execArgv,
        ...limitFlags(options),
        ...(name ? [`--title=${name}`] : []),
        // Deno supplies the script's place in `argv` itself.
        ...['-e', stubFor(options), '--', ...(process.versions.deno ? [] : [script])],
        ...argv,
      ],
      {
        env,
        stdio: [
          stdin ? 'pipe' : 'ignore',
          stdout ? 'pipe' : 1,
          stderr ? 'pipe' : 2,
          'ipc',
          ...(hasPipes ? PIPES : []),
        ],
        windowsHide: true,
      },
    )
    if (child.connected) child.send(NODE_RUNTIME, noop)
    return {
      ...processHost(child, env),
      ...(hasPipes && child.connected && overPipes(child)),
      stdout: buffered(child.stdout),
      stderr: buffered(child.stderr),
    }
  },
}
