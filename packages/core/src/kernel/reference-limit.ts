import type { OwnTraits, Table } from './endpoint.js'
import { overLimit } from './errors.js'
import type { Session } from './session.js'

const UNTRUSTED_MAX_REFERENCES = 10_000

/**
 * Throws if `count` references, of whatever feature, are more than the session allows.
 * @param table One that has grown by an entry which lasts until this side collects garbage.
 */
export const checkReferenceCount = (
  { options, channel }: Session,
  count: number,
  table?: Table,
): void => {
  const limit =
    options.maxReferences ?? (channel.traits.untrusted ? UNTRUSTED_MAX_REFERENCES : Infinity)
  if (table) (channel.traits as OwnTraits).grew?.(table, limit)
  if (count <= limit) return
  const what = `More than ${limit} references are open on this connection`
  throw overLimit(what, 'maxReferences', 'Release some')
}
