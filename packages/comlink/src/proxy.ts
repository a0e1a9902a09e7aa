import { TaskwireError } from '@taskwire/core'
import { Kind, type Path, PLACE, type Target } from '@taskwire/core/internal'
import { createEndpoint, proxyMarker, releaseProxy } from 'comlink'
import { SUBJECT } from './facade.js'

/** The way to one facade on the other side. */
export interface Handle {
  target(): Target
  release(): void
  /** Applies the transfer handlers to an argument. */
  toWire(value: unknown): unknown
  isReleased?: boolean
}

const MAX_CHILDREN = 256

/** Can be called and constructed, and has no `prototype` member for the traps to account for. */
const SHELL = function remote(): void {}.bind(undefined)

const createNode = (handle: Handle, path: Path, shell: object): object => {
  const { toWire } = handle
  const children = new Map<string, object>()
  const subjectPath = [SUBJECT, ...path]
  const call = (method: Path, args: readonly unknown[]): Promise<unknown> => {
    assertUsable(handle)
    return handle.target().invoke(Kind.InvokeTask, method, args)
  }
  const read = (at: Path): Promise<unknown> => call(['get'], [at])
  const construct = (at: Path, args: readonly unknown[]): Promise<unknown> =>
    call(['construct'], [at, ...args.map(toWire)])
  // For when this proxy is itself exposed to a third side.
  const invoke: Target['invoke'] = async (kind, at, args) =>
    kind === Kind.Read
      ? read(at)
      : kind === Kind.Construct
        ? construct(at, args)
        : call([SUBJECT, ...at], args.map(toWire))

  const node: object = new Proxy(shell, {
    get: (_, key) => {
      const known = children.get(key as string)
      if (key === PLACE) return { target: { invoke }, path }
      // Vue and MobX ask any value in their state, and so leave this one as it is.
      if (key === 'isMobxAction' || key === '__v_skip') return true
      if (typeof key === 'string' && key.startsWith('__v_')) return undefined
      assertUsable(handle)
      if (known) return known
      if (key === proxyMarker) return true
      if (key === createEndpoint) return () => call(['endpoint'], [])
      if (key === releaseProxy) return () => release(handle)
      if (typeof key === 'symbol' || key === 'toJSON' || (key === 'then' && !path.length))
        return undefined
      if (key === 'then') return (...handlers: []) => read(path).then(...handlers)
      if (key === 'bind') return () => node
      if (children.size >= MAX_CHILDREN) children.clear()
      children.set(key, createNode(handle, [...path, key], SHELL))
      return children.get(key)
    },
    set: (_, key, value) => !!call(['set'], [[...path, String(key)], toWire(value)]),
    apply: (_, _this, args) => call(subjectPath, args.map(toWire)),
    construct: (_, args) => construct(path, args),
  })
  return node
}

const assertUsable = ({ isReleased }: Handle): void => {
  if (isReleased)
    throw new TaskwireError('ERR_RELEASED', 'This proxy has been released. Get a new one.')
}

const release = (handle: Handle): void => {
  if (!handle.isReleased) handle.release()
  handle.isReleased = true
}

/** A proxy with Comlink's rules: any node can be called, constructed, read and assigned to. */
export const createComlinkProxy = (handle: Handle, shell: object = SHELL): object =>
  createNode(handle, [], shell)
