// What is stored in Redis. Jobs outlive releases, so every version here must stay readable.

import { TaskwireError } from '@taskwire/core'
import {
  ALL_FEATURES,
  createRules,
  Decoder,
  encode,
  ItemDecoder,
  type Rules,
  relay,
} from '@taskwire/core/internal'
import { malformed } from '@taskwire/core/internal-helpers'
import { Packer, type Tape, Unpacker } from '@taskwire/core/internal-transports'

/** A record has the lowest format that can hold it, so that older hosts run all that they can. */
export const enum Format {
  Call = 1,
  Chunk = 2,
  /** A chunk that goes on after an item has failed. */
  SettledChunk = 3,
}

export interface JobData {
  taskwire: Format
  path: readonly string[]
  /** It reads a value rather than calls it. */
  isRead: boolean
  /** A list of the arguments, then the context. For a chunk, a list of its items. */
  payload: string
  /** For a chunk, a list of the arguments that follow each item. */
  rest?: string
  /** Whose inbox is told of the result. */
  caller?: string
  timeout?: number
  retry: number
  /** A large result, which would bloat BullMQ's stream of events if it were returned. */
  result?: string
}

/** What a job is to do, apart from its path and options. */
export type JobContents = Pick<JobData, 'taskwire' | 'isRead' | 'payload' | 'rest'>

export interface JobResult {
  taskwire: Format
  isFailure: boolean
  /** Its host tells the caller's inbox. */
  notifies?: true
  /** How long its host had it. */
  runMs?: number
  /** A list of the one value. Absent if it is in the job's data. */
  payload?: string
}

export const RULES: Rules = {
  ...createRules(ALL_FEATURES, {}, { bytesOnly: true }),
  refusesExports: 'a callback, remote object or stream cannot wait in Redis. Send data instead.',
}

let packer: Packer | undefined

/** A tape as base64. `what` names it if it is too large. */
export const packPayload = (what: string, maxBytes: number, tape: Tape): string => {
  packer ??= new Packer()
  const bytes = packer.pack(tape, maxBytes)
  if (bytes) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64')
  throw new TaskwireError(
    'ERR_LIMIT',
    `${what} is over ${maxBytes} bytes. Store the data elsewhere and pass its address, or raise maxBytes on callers and hosts.`,
  )
}

/** A list of arguments, whose buffers are copied. */
export const writeArguments = (what: string, args: readonly unknown[], maxBytes: number): string =>
  packPayload(what, maxBytes, encode([args.length], RULES, 'args', args, 'copy').tape)

export const writeValue = (label: string, value: unknown, maxBytes: number): string =>
  packPayload(`The ${label}`, maxBytes, encode([1], RULES, label, [value]).tape)

const openPayload = (payload: unknown, maxBytes: number, relays: boolean): Decoder => {
  if (typeof payload !== 'string') throw malformed('it has no payload')
  if (Buffer.byteLength(payload, 'base64') > maxBytes) {
    throw new TaskwireError(
      'ERR_LIMIT',
      `A payload is over ${maxBytes} bytes. Give callers and hosts the same maxBytes.`,
    )
  }
  const tape = new Unpacker().read(Buffer.from(payload, 'base64'), undefined, maxBytes)
  return new Decoder(tape, 0, tape.length, relays ? { ...RULES, relay } : RULES)
}

/** @param relays Whether this side only passes the values on, and need not know their types. */
export const readPayload = (
  payload: unknown,
  maxBytes: number,
  relays: boolean,
): { list: unknown[]; context: unknown } => {
  const decoder = openPayload(payload, maxBytes, relays)
  const [list, context] = [decoder.list(), decoder.hasMore ? decoder.value() : undefined]
  if (decoder.failure) throw decoder.failure
  return { list, context }
}

/** The list of a chunk or of its reply, with a `Failure` for each item that cannot be rebuilt. */
export const readItems = (payload: unknown, maxBytes: number, relays: boolean): unknown[] =>
  new ItemDecoder(openPayload(payload, maxBytes, relays)).list()

export const checkVersion = (record: unknown): void => {
  const version = (record as Partial<JobData> | null | undefined)?.taskwire
  if (version === Format.Call || version === Format.Chunk || version === Format.SettledChunk) return
  throw new TaskwireError(
    'ERR_PROTOCOL',
    typeof version === 'number'
      ? `This is in format ${version}, and only 1 to 3 are known here. Upgrade taskwire.`
      : 'This was not written by taskwire. Give taskwire a queue of its own.',
  )
}

export const readJobData = (data: JobData): JobData => {
  checkVersion(data)
  const { path, timeout, retry, caller = '' } = data
  const isPath = Array.isArray(path) && path.every((key) => typeof key === 'string')
  const isTimeout = timeout === undefined || timeout >= 0
  if (!isPath || !isTimeout || !Number.isSafeInteger(retry) || typeof caller !== 'string')
    throw malformed('a bad job')
  return data
}

export const hostDied = (): TaskwireError =>
  new TaskwireError(
    'ERR_WORKER_EXIT',
    'The host died, or lost Redis, while it had the task. To run such a task again, set "retry".',
    {
      exitCode: null,
      signal: null,
    },
  )
