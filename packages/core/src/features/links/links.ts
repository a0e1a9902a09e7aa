import { natives } from '../../kernel/natives.js'
import { Ability, Kind, ReferenceKind } from '../../kernel/protocol.js'
import type { Feature, Session } from '../../kernel/session.js'
import { taggedType } from '../../kernel/values/builtin-types.js'
import { Export } from '../../kernel/values/message.js'
import { LinkTable } from './link-table.js'

const attach = (session: Session): (() => LinkTable) => {
  const { referenceTypes, handlers } = session.channel
  let known: LinkTable | undefined
  const table = (): LinkTable => {
    known ??= new LinkTable(session)
    return known
  }
  referenceTypes[ReferenceKind.Signal] = {
    export: ({ at, value }, tape) => {
      tape[at + 1] = table().exportSignal(value as AbortSignal)
    },
    import: (id) => table().importSignal(-id),
  }
  referenceTypes[ReferenceKind.Port] = {
    export: ({ at, value }, tape) => {
      tape[at + 1] = table().exportPort(value as MessagePort)
    },
    import: (id, decoder) => table().importPort(-id, decoder),
  }
  handlers[Kind.Link] = (decoder) => table().receive(decoder)
  return table
}

/** Signals, and ports that the platform cannot move, as two linked halves. */
export const links: Feature = {
  name: 'links',
  ability: Ability.Links,
  types: () => [
    taggedType(
      'AbortSignal',
      (signal: AbortSignal) =>
        signal.aborted ? [signal.reason] : new Export(ReferenceKind.Signal, signal),
      (data: unknown) => (Array.isArray(data) ? AbortSignal.abort(data[0]) : data),
    ),
    {
      test: (value, _tag, { bytesOnly }) => bytesOnly && value instanceof natives.MessagePort,
      encode: (port: MessagePort) => new Export(ReferenceKind.Port, port),
    },
  ],
  attach,
}
