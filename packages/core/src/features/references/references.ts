import { aCount } from '../../kernel/options.js'
import { readPath, resolvePath } from '../../kernel/path.js'
import { isNode } from '../../kernel/platform.js'
import { Ability, Kind, ReferenceKind, TargetId } from '../../kernel/protocol.js'
import type { Feature, Session } from '../../kernel/session.js'
import { placeOf } from '../../kernel/target.js'
import { noteArrival, noteSend } from './contexts.js'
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
        export: (entry, tape, undo) => {
          const { at, value } = entry
          const id = idOnPeer(session, value)
          const isReturned = id !== undefined
          tape[at] = isReturned ? ReferenceKind.Returned : kind
          tape[at + 1] = id ?? exports.add(value, undo)
          tape[at + 2] = isReturned ? placeOf(value)?.path : 0
          if (isNode && !isReturned) noteSend(session, entry, tape)
        },
        import: (id, decoder, number) => {
          const reference = imports.receive(id, kind, decoder)
          if (isNode && number) noteArrival(session, reference, decoder.aborter, number)
          return reference.proxy
        },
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
