import { builtinModule } from '@taskwire/core/internal'

/**
 * The parts of the runtime for a new thread or process, by name, as JSON that is compressed and in
 * base64. The build puts it here, so that no file is looked up and a bundled program needs none.
 */
declare const TASKWIRE_NODE_RUNTIME: string

let parts: object | undefined

/** What a new worker gets as its first message. Ask once it is starting, so that both run at once. */
export const nodeRuntime = (): object => {
  const { brotliDecompressSync } = builtinModule('zlib') as typeof import('node:zlib')
  parts ??= JSON.parse(
    `${brotliDecompressSync(Buffer.from(TASKWIRE_NODE_RUNTIME, 'base64'))}`,
  ) as object
  return parts
}

const VM = "process.getBuiltinModule('vm')"

// Code that Deno evaluates cannot always import. Node's can, and warns about Deno's way.
const IMPORT = process.versions.deno
  ? `${VM}.runInThisContext('url=>import(url)',{importModuleDynamically:${VM}.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER})`
  : 'url=>import(url)'

/**
 * Code that runs the runtime when `emitter` brings it. Compiling it apart gives its frames a name in
 * stacks; `import` is passed in because code compiled so has none of its own.
 */
export const awaitRuntime = (emitter: string): string =>
  `${emitter}.once('message',parts=>${VM}.runInThisContext(parts.loader,{filename:'taskwire-runtime'})(parts,${IMPORT}))`
