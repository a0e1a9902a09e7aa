import { aCount, describeValue } from '../../kernel/options.js'
import { readPath, resolvePath } from '../../kernel/path.js'
import { isObject } from '../../kernel/platform.js'
import { Ability, Kind, ReferenceKind, TargetId } from '../../kernel/protocol.js'
import type { RemoteMark } from '../../kernel/remote-types.js'
import type { Feature, Session } from '../../kernel/session.js'
import { placeOf } from '../../kernel/target.js'
import { mark } from '../../kernel/values/marks.js'
import { Exports } from './exports.js'
import { Imports } from './imports.js'
import { Reference } from './reference.js'

/** The peer's id for a proxy that points at the peer. */
const idOnPeer = (session: Session, value: object): number | undefined => {
  const target = placeOf(value)?.target
  if (target === session.caller || (target as { session?: Session })?.session === session) {
    return target instanceof Reference ? target.id : TargetId.Api
  }
}

/** Functions and remote objects, which stay where they are and are called from the other side. */
export const references: Feature<{ exports: Exports; imports: Imports }> = {
  name: 'references',
  ability: Ability.References,
  options: { maxReferences: /* @__PURE__ */ aCount(0) },
  attach: (session) => {
    const { referenceTypes, handlers } = session.channel
    const [exports, imports] = [new Exports(session), new Imports(session)]
    for (const kind of [ReferenceKind.Function, ReferenceKind.Object]) {
      referenceTypes[kind] = {
        export: ({ at, value }, tape, undo) => {
          const id = idOnPeer(session, value)
          const isReturned = id !== undefined
          tape[at] = isReturned ? ReferenceKind.Returned : kind
          tape[at + 1] = id ?? exports.add(value, undo)
          tape[at + 2] = isReturned ? placeOf(value)?.path : 0
        },
        import: (id, decoder) => imports.receive(id, kind, decoder).proxy,
      }
    }
    referenceTypes[ReferenceKind.Returned] = {
      import: (id, _decoder, path) => resolvePath(session.callee.rootsOf(id), readPath(path)).value,
    }
    handlers[Kind.Release] = (decoder) =>
      exports.release(decoder.integer(), decoder.integer(), !!decoder.item())
    return { exports, imports }
  },
}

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
