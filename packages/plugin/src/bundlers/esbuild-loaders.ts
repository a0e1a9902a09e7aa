// esbuild gives a file to the first plugin that loads it, and has no hook for what that returns.
// So the plugins that follow ours are handed an `onLoad` that passes their results on.

import type { Build, BuildOptions, LoadArguments, Loaded, Plugin } from './esbuild-types.js'

type Transform = (file: LoadArguments, loaded?: Loaded) => Loaded | undefined

/** By each build, since one plugin may be in several at once, and in some without ours. */
const wrappers = new WeakMap<BuildOptions, (plugin: Plugin, build: Build) => unknown>()
const setups = new WeakMap<Plugin, Plugin['setup']>()

const intercept = (plugin: Plugin): boolean => {
  if (setups.has(plugin)) return true
  const { setup } = plugin
  const replacement = (build: Build): unknown => {
    const wrapper = wrappers.get(build.initialOptions)
    return wrapper ? wrapper(plugin, build) : setup.call(plugin, build)
  }
  return Reflect.set(plugin, 'setup', replacement) && !!setups.set(plugin, setup)
}

/** Calls `transform` for what later plugins load, and for each script that none of them does. */
export const transformLoaded = (build: Build, own: string, transform: Transform): void => {
  const { plugins = [] } = build.initialOptions
  const later = plugins.slice(plugins.findIndex(({ name }) => name === own) + 1).filter(intercept)
  const loadTheRest = ({ onLoad }: Build): void =>
    onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, (file) => transform(file))
  if (!later.length) return loadTheRest(build)
  wrappers.set(build.initialOptions, async (plugin, theirs) => {
    const onLoad: Build['onLoad'] = (options, load) =>
      theirs.onLoad(options, async (file) => {
        const loaded = await load(file)
        return loaded?.contents === undefined ? loaded : (transform(file, loaded) ?? loaded)
      })
    await setups.get(plugin)?.call(plugin, { ...theirs, onLoad })
    if (plugin === later.at(-1)) loadTheRest(theirs)
  })
}
