// The build for browsers replaces this file with natives.browser.ts.

import { builtinModule } from './builtin-module.js'

/** Whether this is Node made to look like a page, as by jsdom or happy-dom. */
export const isDomEmulated = /* @__PURE__ */ (() =>
  typeof Document === 'function' &&
  !!builtinModule('vm') &&
  !/\[native code\]/.test(`${Document}`))()

const findNatives = (): typeof globalThis => {
  if (!isDomEmulated) return globalThis
  const { runInThisContext } = builtinModule('vm') as typeof import('node:vm')
  return Object.assign(
    // Under Jest this reaches past the test's own global object. No module exports the function.
    { structuredClone: runInThisContext('structuredClone') },
    ...['buffer', 'stream/web', 'timers', 'util', 'worker_threads'].map(builtinModule),
  )
}

/** The host's own classes and timers. An emulated DOM hides some, and has stand-ins for others. */
export const natives: Pick<
  typeof globalThis,
  | 'Blob'
  | 'BroadcastChannel'
  | 'File'
  | 'MessageChannel'
  | 'MessagePort'
  | 'ReadableStream'
  | 'structuredClone'
  | 'TextDecoder'
  | 'TextEncoder'
  | 'WritableStream'
> = /* @__PURE__ */ findNatives()

const moveByPosting = (ports: Transferable[]): Transferable[] => {
  const threads = builtinModule('worker_threads') as typeof import('node:worker_threads')
  const { port1, port2 } = new threads.MessageChannel()
  try {
    port1.postMessage(ports, ports as [])
    return threads.receiveMessageOnPort(port2)?.message
  } finally {
    port1.close()
  }
}

/** For ports that are to be bridged: one that Deno's `structuredClone` moves hears no `close`. */
export const moveInDeno = 'Deno' in globalThis ? moveByPosting : undefined
