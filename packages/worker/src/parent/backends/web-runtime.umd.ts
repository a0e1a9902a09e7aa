// The UMD build is one file, so it is its own runtime: see main-umd.ts.

const MARK = 'taskwire-runtime'

/** `importScripts` does not tell a script where it is, but a stack trace does. */
const ownUrl =
  (globalThis.document?.currentScript as HTMLScriptElement | null)?.src ||
  /\b(?:https?|file):\S+?(?=:\d+:\d+)/.exec(new Error().stack ?? '')?.[0]

export const isRuntime =
  'WorkerGlobalScope' in globalThis && !!ownUrl && new URL(ownUrl).searchParams.has(MARK)

export const runtimeUrl = (): string => {
  if (!ownUrl) throw new Error('taskwire must be loaded from a URL to start a worker from one.')
  const url = new URL(ownUrl)
  url.searchParams.set(MARK, '')
  return url.href
}

export const startRuntime = (name: string, credentials: RequestCredentials | undefined): Worker =>
  new Worker(runtimeUrl(), credentials ? { name, credentials, type: 'module' } : { name })
