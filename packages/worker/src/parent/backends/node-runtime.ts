/**
 * The code of the runtime's parts, by name. The build puts it here, so that a bundled program needs
 * no other file.
 */
declare const TASKWIRE_NODE_RUNTIME: Record<string, string>

/** What a new thread or process gets as its first message. */
export const NODE_RUNTIME = TASKWIRE_NODE_RUNTIME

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
