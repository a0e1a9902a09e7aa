import { transfer as markTransfer, registerType, remote } from '@taskwire/core'
import { placeOf, releaseHooks, type Target } from '@taskwire/core/internal'
import { isObject } from '@taskwire/core/internal-helpers'
import { type ProxyMarked, proxyMarker, type TransferHandler } from 'comlink'
import { finalize } from './facade.js'
import { createComlinkProxy } from './proxy.js'

/**
 * Marks `transfers` to move with `value`. Nothing else does.
 *
 * @example
 * await api.checksum(transfer(pixels, [pixels.buffer]))
 */
export const transfer = <Value>(value: Value, transfers: Transferable[]): Value =>
  markTransfer(value, transfers)

/** Given by the first `wrap` or `expose`, since making a facade leads back to lines and their handlers. */
let facadeOf: (subject: unknown) => object

const proxyHandler: TransferHandler<object, object> = {
  canHandle: (value): value is object => isObject(value) && !!(value as ProxyMarked)[proxyMarker],
  serialize: (value) => {
    const facade = remote(facadeOf(value))
    releaseHooks.set(facade, () => finalize(value))
    return [facade, []]
  },
  deserialize: (facade) => {
    const target = placeOf(facade)?.target as Target
    return createComlinkProxy({ target: () => target, release: () => target.release?.(), toWire })
  },
}

/** Comlink's users patch this one to keep their errors whole. Here they are whole without it. */
const throwHandler: TransferHandler<never, never> = {
  canHandle: (_value): _value is never => false,
  serialize: (value) => [value, []],
  deserialize: (value) => value,
}

/** As in Comlink, these see each argument and result, but not what is nested in them. */
export const transferHandlers = new Map([
  ['proxy', proxyHandler],
  ['throw', throwHandler],
] as [string, TransferHandler<unknown, unknown>][])

class Handled {
  constructor(
    readonly handler: string,
    readonly data: unknown,
  ) {}
}

export const toWire = (value: unknown): unknown => {
  for (const [name, handler] of transferHandlers) {
    if (!handler.canHandle(value)) continue
    const [data, transfers] = handler.serialize(value)
    return markTransfer(new Handled(name, data), transfers ?? [])
  }
  return value
}

/** Lets what `toWire` wraps be unwrapped on arrival. */
export const installHandlers = (createFacade: typeof facadeOf): void => {
  facadeOf = createFacade
  registerType<unknown, [string, unknown]>({
    name: 'taskwire/comlink',
    test: (value) => value instanceof Handled,
    encode: (value) => [(value as Handled).handler, (value as Handled).data],
    decode: ([name, data]) => {
      const handler = transferHandlers.get(name)
      if (!handler) throw new Error(`set the transfer handler "${name}" on both sides`)
      return handler.deserialize(data)
    },
  })
}
