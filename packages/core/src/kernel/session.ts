import type { Rules } from './call.js'
import { Callee, type CalleeOptions } from './callee.js'
import { Caller } from './caller.js'
import { Channel, type ChannelOptions } from './channel.js'
import type { EndpointTraits, Transport } from './endpoint.js'
import { describeValue, type OptionRules } from './options.js'
import { isObject } from './platform.js'
import { Ability } from './protocol.js'
import type { Task } from './task.js'
import { BUILTIN_TYPES } from './values/builtin-types.js'
import { DEFAULT_MAX_DEPTH, type TransferPolicy, type ValueType } from './values/message.js'

export interface SessionOptions extends ChannelOptions, CalleeOptions {
  transfer?: TransferPolicy
  batch?: boolean
  sharedMemory?: boolean
  /** Whether the caller has already given up a task that has no slot. */
  isCancelled?(task: Task): boolean
  stacks?: boolean
  maxDepth?: number
  maxReferences?: number
}

/** What plugs into the kernel. */
export interface Feature<State = unknown> {
  readonly name: string
  /** The sum of those that it brings. */
  readonly ability?: number
  /** Asked for when the first value needs them, so that a start does not load their code. */
  types?(): readonly ValueType[]
  readonly rules?: Partial<Rules>
  /** What it adds to the options of `connect`. */
  readonly options?: OptionRules
  /** What it adds to the options of a call. */
  readonly callOptions?: OptionRules
  /** Adds its kinds of message and reference to a session, and gives what it keeps there. */
  attach(session: Session): State
}

const KERNEL_ABILITIES = Ability.Clone | Ability.Escapes

export const createRules = (
  features: readonly Feature[],
  options: SessionOptions,
  traits: EndpointTraits = {},
): Rules => {
  let types: ValueType[] | undefined
  return Object.assign(
    {
      transfer: options.transfer,
      bytesOnly: !!traits.bytesOnly,
      stacks: options.stacks ?? !traits.untrusted,
      maxDepth: options.maxDepth ?? DEFAULT_MAX_DEPTH,
      abilities: features.reduce((sum, { ability = 0 }) => sum | ability, KERNEL_ABILITIES),
      get types() {
        types ??= [...BUILTIN_TYPES, ...features.flatMap((feature) => feature.types?.() ?? [])]
        return types
      },
    },
    ...features.map(({ rules }) => rules),
  )
}

/** One end of a connection: its channel, its two halves, and its features. */
export class Session {
  readonly channel: Channel
  readonly caller: Caller
  readonly callee: Callee
  /** By name, so that another copy of the library finds the same. */
  readonly #states = new Map<string, unknown>()

  constructor(
    endpoint: Transport,
    features: readonly Feature[],
    readonly options: SessionOptions,
  ) {
    this.channel = new Channel(endpoint, createRules(features, options, endpoint.traits), options)
    this.caller = new Caller(this.channel)
    this.callee = new Callee(this.channel, options)
    for (const feature of features) this.use(feature)
  }

  /** What a feature keeps for this session. The first use attaches it. */
  use<State>({ name, attach }: Feature<State>): State {
    if (!this.#states.has(name)) this.#states.set(name, attach(this))
    return this.#states.get(name) as State
  }

  expose(api: object): void {
    if (!isObject(api)) {
      throw new TypeError(`expose() takes an object of functions, not ${describeValue(api)}.`)
    }
    if (!this.callee.roots.includes(api)) this.callee.roots.unshift(api)
  }
}
