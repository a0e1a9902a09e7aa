import { asThrown, weigh } from '@taskwire/cluster/internal'
import { TaskwireError } from '@taskwire/core'
import { Batch, Kind } from '@taskwire/core/internal'
import { now } from '@taskwire/core/internal-helpers'
import {
  Format,
  hostDied,
  type JobData,
  packPayload,
  RULES,
  readItems,
  readPayload,
  writeValue,
} from './format.js'
import type { Job } from './intake.js'
import { type RelayingCluster, targetOf } from './relaying-cluster.js'

interface Outcome {
  isFailure: boolean
  payload: string
}

// Past either, no more of a chunk's items are started. The rest go back, for other hosts to share.
const CHUNK_BUDGET_MS = 250
const CHUNK_BUDGET_BYTES = 256 * 1024

export const toFailure = (error: unknown, maxBytes: number): Outcome => {
  try {
    return { isFailure: true, payload: writeValue('error', error, maxBytes) }
  } catch (refusal) {
    return { isFailure: true, payload: writeValue('error', refusal, Infinity) }
  }
}

/** Runs a job on a host's pool. It throws if the job should go to whichever host is free. */
export const runJob = async (
  cluster: RelayingCluster,
  { data, attemptsStarted }: Job,
  signal: AbortSignal,
  maxBytes: number,
): Promise<Outcome> => {
  const throwIfRetried = (error: unknown): void => {
    const hasWorkerDied = error instanceof TaskwireError && error.code === 'ERR_WORKER_EXIT'
    if (hasWorkerDied && attemptsStarted <= data.retry) throw error
  }
  try {
    if (attemptsStarted > data.retry + 1) throw hostDied()
    signal.throwIfAborted()
    const payload =
      data.taskwire === Format.Call
        ? await runCall(cluster, data, signal, maxBytes)
        : await runChunk(cluster, data, signal, maxBytes, throwIfRetried)
    return { isFailure: false, payload }
  } catch (error) {
    throwIfRetried(error)
    return toFailure(error, maxBytes)
  }
}

const runCall = async (
  cluster: RelayingCluster,
  { payload, isRead, path, timeout }: JobData,
  signal: AbortSignal,
  maxBytes: number,
): Promise<string> => {
  const { list, context } = readPayload(payload, maxBytes, true)
  const kind = isRead ? Kind.Read : Kind.InvokeTask
  const options = { signal, timeout, context }
  const result = await targetOf(cluster.proxy).invoke(kind, path, list, options)
  return writeValue('result', result, maxBytes)
}

/** Its reply is a list: the time taken, and then a `ChunkReply` without the items that are left. */
const runChunk = async (
  cluster: RelayingCluster,
  { taskwire, payload, rest, path, timeout }: JobData,
  signal: AbortSignal,
  maxBytes: number,
  throwIfRetried: (error: unknown) => void,
): Promise<string> => {
  const items = readItems(payload, maxBytes, true)
  const args = readPayload(rest, maxBytes, true).list
  const settled = taskwire === Format.SettledChunk
  const reply = new Batch([], RULES, [0, 0, false])
  const failed: number[] = []
  const start = now()
  let bytes = 0
  const budget = (results: unknown[]): boolean => {
    bytes += weigh(results)
    return now() - start < CHUNK_BUDGET_MS && bytes < CHUNK_BUDGET_BYTES
  }
  const add = (label: string, value: unknown): void => {
    // The limit is for each value, as if its item had been a call.
    writeValue(label, value, maxBytes)
    reply.add(label, value, 'copy')
  }
  const addError = (error: unknown): void => {
    throwIfRetried(error)
    failed.push(reply.size)
    try {
      add('error', error)
    } catch (refusal) {
      reply.add('error', refusal)
    }
  }
  const addOutcome = (outcome: PromiseSettledResult<unknown>): void => {
    if (outcome.status === 'rejected') return addError(outcome.reason)
    try {
      add('result', outcome.value)
    } catch (refusal) {
      addError(refusal)
    }
  }
  try {
    // As an iterator they have no length, by which the last chunks would shrink.
    const results = cluster.runEach(
      items.values(),
      { signal, timeout, settled, budget },
      path,
      args,
    )
    for await (const result of results) {
      if (settled) addOutcome(result as PromiseSettledResult<unknown>)
      else add('result', result)
    }
  } catch (error) {
    if (settled) throw error
    // An item past the budget has not been reached, and fails in the job that does reach it.
    if (!(Object(error).index > reply.size)) addError(asThrown(error))
  }
  const { tape } = settled
    ? reply.setFields(now() - start, reply.size, failed.join() || false)
    : reply.setFields(now() - start, reply.size - failed.length, failed.length > 0)
  return packPayload('The results', Infinity, tape)
}
