/** The options of the plugin, for every bundler. */
export interface PluginOptions {
  /** `true` puts each worker's text inside the file that starts it. Default: `false`. */
  embed?: boolean
}

export const checkOptions = (options: PluginOptions = {}): PluginOptions => {
  if (Object(options) !== options)
    throw new TypeError('taskwire/plugin takes an object of options, as in { embed: true }.')
  const { embed = false, ...others } = options
  const [unknown] = Object.keys(others)
  if (unknown) throw new TypeError(`taskwire/plugin has no option "${unknown}". It has "embed".`)
  if (typeof embed !== 'boolean')
    throw new TypeError('The option "embed" of taskwire/plugin must be true or false.')
  return { embed }
}
