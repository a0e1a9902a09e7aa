// What the plugin adds to the output options of Rollup and Rolldown. The user's own always stay.

import type { OutputOptions } from 'rollup'

type Output = OutputOptions & { codeSplitting?: unknown; advancedChunks?: unknown }

/** Node tells a file's format by its extension, and a build may have had no chunks until now. */
const nameChunksLikeEntries = ({ entryFileNames: entries, chunkFileNames }: Output): Output => {
  const [extension] = (typeof entries === 'string' && /\.[cm]js$/.exec(entries)) || []
  return extension && !chunkFileNames ? { chunkFileNames: `[name]-[hash]${extension}` } : {}
}

/**
 * Before 1.0.3, Rolldown has every CommonJS entry load the chunk that holds its helpers. If that is a
 * worker's, the worker's file runs in the parent, or the other way round.
 */
const isolateHelpers = (output: Output, version: string): Output => {
  const isAffected = /^1\.0\.[0-2]\b/.test(version) && /^c(ommon)?js$/.test(`${output.format}`)
  const { codeSplitting, advancedChunks, manualChunks, preserveModules, file } = output
  const isChosen = codeSplitting !== undefined || advancedChunks || manualChunks
  return isAffected && !(isChosen || preserveModules || file || output.inlineDynamicImports)
    ? { codeSplitting: { groups: [{ name: 'helpers', test: /^\0rolldown.runtime/ }] } }
    : {}
}

export const outputWithWorkers = (output: Output, meta: object): Output => ({
  ...output,
  ...nameChunksLikeEntries(output),
  ...isolateHelpers(output, `${Reflect.get(meta, 'rolldownVersion')}`),
})

/** taskwire loads some of its parts only when they are used, and those would be files too. */
export const outputWithEmbedded = (output: Output): Output =>
  output.file && output.codeSplitting === undefined
    ? { inlineDynamicImports: true, ...output }
    : output
