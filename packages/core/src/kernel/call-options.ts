import { checkOptions, type OptionRules } from './options.js'
import { Ability, Kind } from './protocol.js'
import { createProxy } from './proxy.js'
import type { Remote } from './remote-types.js'
import type { CallOptions, Target } from './target.js'
import { lacksFeature } from './values/refusal.js'

/** A call spelled out, as `invokeTask` takes it: a path, arguments, and the call's options. */
export type TaskRequest<Options = CallOptions> = Options & {
  /** The function's path, either dotted as in `math.add` or as an array of keys. */
  path: string | readonly (string | number)[]
  /** The call's arguments. Default: none. */
  args?: readonly unknown[]
}

const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number'

const REQUEST_RULES: OptionRules = {
  path: [
    (path) => typeof path === 'string' || (Array.isArray(path) && path.every(isKey)),
    'a dotted string or an array of keys',
  ],
  args: [Array.isArray, 'an array'],
}

const check = (owner: string, options: unknown, rules: OptionRules): void => {
  const { signal, timeout, context } = Object(options) as CallOptions
  if (!rules.signal && (signal ?? timeout ?? context) !== undefined) {
    throw new TypeError(`${owner} cannot take that option: ${lacksFeature(Ability.Links)}`)
  }
  checkOptions(owner, options, rules)
}

/** The three ways to call, which everything that has a proxy offers. */
export interface Calls<Api, Options = CallOptions> {
  readonly proxy: Remote<Api>
  with(options: Options): Remote<Api>
  invokeTask<Result>(request: TaskRequest<Options>): Promise<Result>
}

export const callsTo = <Api, Options>(
  target: Target<Options>,
  rules: OptionRules,
): Calls<Api, Options> => ({
  proxy: createProxy(target) as Remote<Api>,
  with: (options) => {
    check('with()', options, rules)
    return createProxy(target, { ...options }) as Remote<Api>
  },
  invokeTask: <Result>(request: TaskRequest<Options>) => {
    check('invokeTask()', request, { ...REQUEST_RULES, ...rules })
    const { path, args = [], ...options } = request
    if (!path?.length) throw new TypeError('invokeTask() needs a "path", such as "math.add".')
    const keys = typeof path === 'string' ? path.split('.') : path.map(String)
    return target.invoke(Kind.InvokeTask, keys, args, options as Options) as Promise<Result>
  },
})
