import type { Message } from '@taskwire/core/internal'
import {
  checkOptions,
  describeValue,
  isNode,
  type OptionRules,
} from '@taskwire/core/internal-helpers'
import type { Entry } from '../../both/topics.js'
import { platform } from '../../platform.js'
import { BACKEND_RULE, type Backend, PLATFORM_RULES, type StartOptions } from '../options.js'
import { classifySource, type Source, type WorkerSource } from '../source.js'
import type { Host } from './host.js'

/** How to start a worker, with everything checked that can be before one is started. */
export interface Plan {
  /** Unknown for a factory until it has run. */
  readonly backend: Backend | undefined
  readonly entry: Entry | undefined
  readonly options: StartOptions
  /** Whether its API may itself be a function or a class, as a Comlink worker's can. */
  readonly isCallable?: boolean
  /** Set where workers that start later are to get what the first ones got. */
  workerData?: Message
  /** As in `Start`. */
  locks?: string[]
  launch(): Host
}

const refusePlatformOptions = (
  options: StartOptions,
  allowed: readonly string[],
  why: (name: string) => string,
): void => {
  for (const name of Object.keys(PLATFORM_RULES)) {
    const value = options[name as keyof StartOptions]
    if (value !== undefined && value !== false && !allowed.includes(name)) {
      throw new TypeError(why(name))
    }
  }
}

const entryOf = (source: Exclude<Source, { factory: unknown }>, { type }: StartOptions): Entry => {
  if ('code' in source) return source
  const url = platform.toUrl(source.location)
  if (!('bundle' in source)) return { url, type }
  return source.bundle === 'commonjs'
    ? { url, type: undefined }
    : { url, type: source.bundle, isBundle: true }
}

export const planWorker = (
  owner: string,
  workerSource: WorkerSource,
  given: StartOptions,
  rules: OptionRules,
): Plan => {
  const source = classifySource(workerSource)
  checkOptions(owner, given, rules)
  const options = { ...given }
  if ('factory' in source) {
    refusePlatformOptions(
      options,
      [],
      (name) => `The option "${name}" cannot apply to a factory's worker. Set it in the factory.`,
    )
    const launch = (): Host => {
      const host = platform.adopt(source.factory)
      if (options.backend && options.backend !== host.backend) {
        host.kill()
        throw new TypeError(
          `The option "backend" is '${options.backend}', but the factory made a '${host.backend}' worker.`,
        )
      }
      return 'adapt' in source ? source.adapt(host, options) : host
    }
    return {
      backend: options.backend,
      entry: undefined,
      options,
      launch,
      isCallable: 'adapt' in source,
    }
  }

  const backend = (options.backend ?? platform.defaultBackend()) as Backend
  if (isNode && !BACKEND_RULE[0](backend)) {
    throw new TypeError(
      `TASKWIRE_BACKEND must be ${BACKEND_RULE[1]}, not ${describeValue(backend)}.`,
    )
  }
  const driver = platform.drivers[backend]
  if (!driver) {
    const available = Object.keys(platform.drivers).join("', '")
    throw new TypeError(`The backend '${backend}' does not exist here. These do: '${available}'.`)
  }
  refusePlatformOptions(
    options,
    driver.options,
    (name) => `The backend '${backend}' cannot honour the option "${name}". Leave it out.`,
  )
  driver.check?.(options)
  if ('bundle' in source && backend === 'local') {
    throw new TypeError(
      "The backend 'local' cannot run a worker that taskwire/plugin has bundled. Use another backend.",
    )
  }
  const entry = entryOf(source, options)
  return { backend, entry, options, launch: () => driver.spawn(entry, options) }
}
