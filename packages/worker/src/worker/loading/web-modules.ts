import type { Loader } from '../types.js'
import { inlineExpression, rootsOfInline } from './roots.js'

export const importModule = (url: string): Promise<{ default?: unknown }> =>
  import(/* @vite-ignore */ /* webpackIgnore: true */ url)

export const loadInline: Loader = async (entry, tools) => {
  const text = `export default ${inlineExpression((entry as { code: string }).code)}`
  const url = URL.createObjectURL(new Blob([text], { type: 'text/javascript' }))
  const { default: define } = await importModule(url)
    .catch((cause) => {
      if (cause instanceof SyntaxError) throw cause
      throw new Error(
        'inline() needs a content security policy that allows blob: scripts. Use a file instead.',
        { cause },
      )
    })
    .finally(() => URL.revokeObjectURL(url))
  return rootsOfInline(await (define as (tools: unknown) => unknown)(tools))
}
