import {
  ALL_FEATURES,
  createRules,
  encode,
  type Feature,
  Kind,
  type Message,
  type Rules,
  type SessionOptions,
} from '@taskwire/core/internal'
import { isNode, noop } from '@taskwire/core/internal-helpers'
import { autoTransfer } from '@taskwire/transfer'
import { type Start, Topic } from '../both/topics.js'
import type { Plan } from './backends/plan.js'

/** A page can clone this class and a worker cannot, which would fail every call under way. */
const pageOnly: Feature = {
  name: 'pageOnly',
  attach: noop,
  types: () => [
    {
      test: (_, tag) => tag === 'RTCCertificate',
      encode: () => {
        throw new TypeError('workers have no RTCCertificate')
      },
    },
  ],
}

export const PARENT_FEATURES = isNode ? ALL_FEATURES : /* @__PURE__ */ ALL_FEATURES.concat(pageOnly)

export const sessionOptionsOf = ({ options }: Plan): SessionOptions => ({
  transfer: options.autoTransferArgs === false ? undefined : autoTransfer,
  maxDepth: options.maxDepth,
  batch: options.batch,
  sharedMemory: options.sharedMemory,
})

/** How calls are made for the workers of a plan, before any of them has a session. */
export const rulesOf = (plan: Plan, backend: string | undefined): Rules =>
  createRules(PARENT_FEATURES, sessionOptionsOf(plan), { bytesOnly: backend === 'process' })

/** The first half of the note that starts a worker. */
export const encodeWorkerData = ({ options }: Plan, rules: Rules): Message =>
  encode([0, Kind.Note, Topic.Start, '', 2], rules, 'workerData', [options.workerData], 'copy')

export const encodeStart = (plan: Plan, start: Start, rules: Rules): Message => {
  const data = plan.workerData ?? encodeWorkerData(plan, rules)
  const { tape } = encode([], rules, 'options', [start])
  return { ...data, tape: data.tape.concat(tape) }
}
