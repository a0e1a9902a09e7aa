import {
  ALL_FEATURES,
  createRules,
  Encoder,
  Kind,
  type Message,
  type Rules,
  type SessionOptions,
} from '@taskwire/core/internal'
import { autoTransfer } from '@taskwire/transfer'
import { type Start, Topic } from '../both/topics.js'
import type { Plan } from './backends/plan.js'

export const sessionOptionsOf = ({ options }: Plan): SessionOptions => ({
  transfer: options.autoTransferArgs === false ? undefined : autoTransfer,
  maxDepth: options.maxDepth,
  batch: options.batch,
  sharedMemory: options.sharedMemory,
})

/** How calls are made for the workers of a plan, before any of them has a session. */
export const rulesOf = (plan: Plan, backend: string | undefined): Rules =>
  createRules(ALL_FEATURES, sessionOptionsOf(plan), { bytesOnly: backend === 'process' })

/** The first half of the note that starts a worker. */
export const encodeWorkerData = ({ options }: Plan, rules: Rules): Message =>
  new Encoder([0, Kind.Note, Topic.Start, '', 2], rules)
    .add('workerData', options.workerData, 'copy')
    .settle()

export const encodeStart = (plan: Plan, start: Start, rules: Rules): Message => {
  const data = plan.workerData ?? encodeWorkerData(plan, rules)
  const { tape } = new Encoder([], rules).add('options', start).settle()
  return { ...data, tape: data.tape.concat(tape) }
}
