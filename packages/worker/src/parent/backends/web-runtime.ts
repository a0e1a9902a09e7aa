// Bundlers know these exact forms, literal options included, and emit the runtime's file for them.
// So does taskwire/plugin, which takes the URL out of a build that has no use for that file.

/** Starts the runtime. A classic worker loads both kinds of file, but takes no `credentials`. */
export const startRuntime = (name: string, credentials: RequestCredentials | undefined): Worker =>
  credentials
    ? new Worker(new URL('./runtime.js', import.meta.url), { name, credentials, type: 'module' })
    : new Worker(new URL('./runtime.js', import.meta.url), { name })

/** Where the runtime is when no bundler has moved it. */
export const runtimeUrl = (): string => import.meta.url.replace(/[^/]*$/, 'runtime.js')
