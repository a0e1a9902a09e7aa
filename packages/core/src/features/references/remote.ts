import { describeValue } from '../../kernel/options.js'
import { isObject } from '../../kernel/platform.js'
import type { RemoteMark } from '../../kernel/remote-types.js'
import { placeOf } from '../../kernel/target.js'
import { mark } from '../../kernel/values/marks.js'

/**
 * Marks `object` so that it stays here and the other side gets a proxy. Returns `object`.
 *
 * @example
 * // In the worker:
 * export const createCounter = () => remote(new Counter())
 * // In its parent:
 * const counter = await worker.proxy.createCounter()
 * await counter.increment()
 * release(counter)
 */
export const remote = <Value extends object>(object: Value): Value & RemoteMark<Value> => {
  if (!isObject(object)) {
    throw new TypeError(`remote() takes an object, not ${describeValue(object)}.`)
  }
  return mark(object, 'remote') as Value & RemoteMark<Value>
}

/** Frees a remote object or function now, rather than when it is garbage collected. */
export const release = (reference: object): void => {
  const place = placeOf(reference)
  if (!place?.target.release || place.path.length) {
    throw new TypeError('release() takes a remote object or function that the other side sent.')
  }
  place.target.release()
}
