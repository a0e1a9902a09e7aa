import { asThrown } from '@taskwire/cluster/internal'
import { TaskwireError } from '@taskwire/core'
import { Batch, Kind } from '@taskwire/core/internal'
import { now } from '@taskwire/core/internal-helpers'
import {
  Format,
  hostDied,
  type JobData,
  packPayload,
  RULES,
  readPayload,
  writeValue,
} from './format.js'
import type { Job } from './intake.js'
import { type RelayingCluster, targetOf } from './relaying-cluster.js'

interface Outcome {
  isFailure: boolean
  payload: string
}

/** After this long no more of a chunk's items are started. The rest go back, for other hosts to share. */
const CHUNK_BUDGET_MS = 250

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
      data.taskwire === Format.Chunk
        ? await runChunk(cluster, data, signal, maxBytes, throwIfRetried)
        : await runCall(cluster, data, signal, maxBytes)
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

/** Its reply is a list: the time taken, how many items are done, whether the next failed, then values. */
const runChunk = async (
  cluster: RelayingCluster,
  { payload, rest, path, timeout }: JobData,
  signal: AbortSignal,
  maxBytes: number,
  throwIfRetried: (error: unknown) => void,
): Promise<string> => {
  const [items, args] = [payload, rest].map((part) => readPayload(part, maxBytes, true).list)
  const reply = new Batch([], RULES, [0, 0, false])
  const start = now()
  function* withinBudget(): Generator<unknown> {
    for (const item of items) {
      yield item
      if (now() - start > CHUNK_BUDGET_MS || reply.encoder.bytes > maxBytes) return
    }
  }
  const add = (label: string, value: unknown): void => {
    // The limit is for each value, as if its item had been a call.
    writeValue(label, value, maxBytes)
    reply.add(label, value, 'copy')
  }
  let hasFailed = false
  try {
    for await (const result of cluster.runEach(withinBudget(), { signal, timeout }, path, args)) {
      add('result', result)
    }
  } catch (error) {
    throwIfRetried(error)
    hasFailed = true
    add('error', asThrown(error))
  }
  const { tape } = reply.setFields(now() - start, reply.size - Number(hasFailed), hasFailed)
  return packPayload('The results', Infinity, tape)
}
