import { Kind } from './protocol.js'
import { DISPOSE, type Path, PLACE, type Target } from './target.js'

/** Names that the language, loggers and test runners try on any object. No API answers them. */
const PROBES = /^(toJSON|asymmetricMatch|nodeType|_isMockFunction|\$\$typeof|@@.*|__v_.*)$/

/** Keeps `proxy.users[id]` from growing without end. */
const MAX_CHILDREN = 256

/** The class that loggers show for a root or a remote object. */
class Remote {}

/** Frozen, so that a framework neither wraps the proxy in one of its own nor tries to mark it. */
const OBJECT_SHELL = /* @__PURE__ */ Object.freeze(new Remote())

class PathHandler<Options> implements ProxyHandler<object> {
  #children: Map<string, unknown> | undefined

  constructor(
    readonly target: Target<Options>,
    readonly path: Path,
    readonly options: Options | undefined,
  ) {}

  get(shell: object, key: string | symbol, proxy: unknown): unknown {
    return this.#children?.get(key as string) ?? this.#resolve(shell, key, proxy)
  }

  #resolve(shell: object, key: string | symbol, proxy: unknown): unknown {
    const { target, path, options } = this
    if (key === PLACE) return this
    if (key === DISPOSE && !path.length) return target.release?.bind(target)
    if (key === Symbol.toPrimitive || key === 'toString') {
      return () => `[${['remote', ...path].join('.')}]`
    }
    if (typeof key === 'symbol' || PROBES.test(key)) return undefined
    if (key in Object.prototype || (key === 'bind' && path.length)) {
      return key === 'bind' ? bind.bind(proxy) : Reflect.get(shell, key)
    }
    if (key === 'then') {
      if (!path.length) return undefined
      return (...handlers: []) => target.invoke(Kind.Read, path, [], options).then(...handlers)
    }
    // `call` and `apply` go on like any key: only the other side knows whose they are.
    const child = createProxy(target, options, [...path, key])
    if (!this.#children || this.#children.size >= MAX_CHILDREN) this.#children = new Map()
    this.#children.set(key, child)
    return child
  }

  apply(_shell: object, _this: unknown, args: unknown[]): Promise<unknown> {
    return this.target.invoke(Kind.InvokeTask, this.path, args, this.options)
  }

  construct(_shell: object, args: unknown[]): Promise<unknown> {
    return this.target.invoke(Kind.Construct, this.path, args, this.options)
  }

  has(_shell: object, key: string | symbol): boolean {
    return key === PLACE
  }

  set(_shell: object, key: string | symbol): never {
    const name = [...this.path, String(key)].join('.')
    throw new TypeError(`Cannot change "${name}" through a proxy. Call a method that changes it.`)
  }

  deleteProperty(shell: object, key: string | symbol): never {
    this.set(shell, key)
  }

  defineProperty(shell: object, key: string | symbol): never {
    this.set(shell, key)
  }
}

/** `Function.prototype.bind` would read `name` and `length`, which are remote members here. */
function bind(this: unknown, _thisArgument: unknown, ...first: unknown[]): unknown {
  return (...rest: unknown[]) => (this as (...args: unknown[]) => unknown)(...first, ...rest)
}

/** Can be called and constructed, and has no `prototype` member for the traps to account for. */
const FUNCTION_SHELL = function remote(): void {}.bind(undefined)

export const createProxy = <Options>(
  target: Target<Options>,
  options?: Options,
  path: Path = [],
): unknown =>
  new Proxy(
    path.length || target.isCallable ? FUNCTION_SHELL : OBJECT_SHELL,
    new PathHandler(target, path, options),
  )
