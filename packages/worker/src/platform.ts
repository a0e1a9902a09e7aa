// The build for browsers replaces this file with platform.browser.ts.

import type { ChildProcess } from 'node:child_process'
import { availableParallelism } from 'node:os'
import { getEnvironmentData, setEnvironmentData, type Worker } from 'node:worker_threads'
import { builtinModule } from '@taskwire/core/internal-helpers'
import { SUPERVISOR_FLAG } from './both/node-flavour.js'
import {
  HAND_OVER,
  type Host,
  notAWorker,
  type Platform,
  type WorkerFactory,
} from './parent/backends/host.js'
import { createLocalDriver } from './parent/backends/local.js'
import { processDriver, processHost } from './parent/backends/process.js'
import { threadDriver, threadHost } from './parent/backends/thread.js'
import { webHost } from './parent/backends/web-host.js'
import { locate } from './parent/locate.js'
import { fromVitestUrl, realEnvironment } from './parent/test-runners.js'

const callFlagged = (factory: WorkerFactory): unknown => {
  const env = realEnvironment()
  const [data, variable] = [getEnvironmentData(SUPERVISOR_FLAG), env[SUPERVISOR_FLAG]]
  setEnvironmentData(SUPERVISOR_FLAG, true)
  env[SUPERVISOR_FLAG] = `${process.pid}`
  try {
    return factory()
  } finally {
    setEnvironmentData(SUPERVISOR_FLAG, data)
    if (variable === undefined) delete env[SUPERVISOR_FLAG]
    else env[SUPERVISOR_FLAG] = variable
  }
}

const adopt = (factory: WorkerFactory): Host => {
  const native = Object(callFlagged(factory)) as Partial<Worker & ChildProcess & EventTarget>
  if (HAND_OVER in native) return (native[HAND_OVER] as () => Host)()
  if (native.on && native.terminate) return threadHost(native as Worker)
  // Bun's and Deno's own Worker.
  if (native.addEventListener && native.terminate)
    return webHost(native as unknown as globalThis.Worker)
  if (!native.kill) throw notAWorker()
  if (!native.send && native.pid) {
    native.kill()
    throw new TypeError("The factory's process has no IPC channel. Start it with fork().")
  }
  return processHost(native as ChildProcess)
}

export const platform: Platform = {
  drivers: {
    thread: threadDriver,
    process: processDriver,
    local: createLocalDriver(() => import('./worker/loading/node-local-loader.js')),
  },
  get cores() {
    return availableParallelism()
  },
  maySpin: true,
  defaultBackend: () => process.env.TASKWIRE_BACKEND || 'thread',
  toUrl: (location) => locate(fromVitestUrl(location)),
  adopt,
  isDebugged: ({ execArgv }) =>
    /--inspect/.test(`${execArgv}`) ||
    (process.features.inspector && !!builtinModule<{ url?(): unknown }>('inspector')?.url?.()),
}
