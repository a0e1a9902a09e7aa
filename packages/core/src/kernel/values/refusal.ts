import { messageOf, overLimit, TaskwireError } from '../errors.js'
import { Ability, ReferenceKind } from '../protocol.js'

/** A step into a value: a key, an index, or the words for a place in a Map. */
export type Step = string | number | (() => string) | undefined

export const formatStep = (step: Step): string => {
  if (typeof step === 'function') return step()
  if (step === undefined) return ''
  return /^[a-z_$][\w$]*$/i.test(`${step}`) ? `.${step}` : `[${JSON.stringify(step)}]`
}

export const uncloneable = (path: string, why: string, cause?: unknown): TaskwireError =>
  new TaskwireError(
    'ERR_UNCLONEABLE',
    `Cannot send ${path}: ${why}${cause === undefined ? '' : ` (${messageOf(cause)})`}`,
    { path, cause },
  )

export const tooDeep = (maxDepth: number): TaskwireError =>
  overLimit(`A value nests more than ${maxDepth} deep`, 'maxDepth on both ends', 'Flatten it')

export const cannotCross = (
  what: string,
  advice = 'Send plain data instead, or use remote() or registerType().',
): string => `${what} cannot cross here. ${advice}`

export const abilityFor = (kind: ReferenceKind): Ability =>
  kind < ReferenceKind.Source
    ? Ability.References
    : kind < ReferenceKind.Signal
      ? Ability.Streams
      : Ability.Links

export const lacksFeature = (ability: Ability): string =>
  `it needs the feature "${ability < Ability.Streams ? 'references' : ability < Ability.Links ? 'streams' : 'cancellation'}". Add that to the features of connect() on both ends.`
