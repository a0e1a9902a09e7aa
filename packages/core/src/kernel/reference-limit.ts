import { overLimit } from './errors.js'
import type { Session } from './session.js'

const UNTRUSTED_MAX_REFERENCES = 10_000

/** Throws if `count` references, of whatever feature, are more than the session allows. Gives that limit. */
export const checkReferenceCount = ({ options, channel }: Session, count: number): number => {
  const limit =
    options.maxReferences ?? (channel.traits.untrusted ? UNTRUSTED_MAX_REFERENCES : Infinity)
  if (count <= limit) return limit
  const what = `More than ${limit} references are open on this connection`
  throw overLimit(what, 'maxReferences', 'Release some')
}
