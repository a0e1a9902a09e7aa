import { type ChunkReply, EachRun, type EachSettings, type Items } from '@taskwire/cluster/internal'
import { TaskwireError } from '@taskwire/core'
import { Batch, type Path } from '@taskwire/core/internal'
import {
  Format,
  type JobContents,
  packPayload,
  RULES,
  readItems,
  writeArguments,
} from './format.js'
import type { RemoteCallOptions } from './options.js'
import type { RemoteCall } from './remote-call.js'

/** Long enough for a job's own cost not to count, and short enough to keep hosts level. */
const CHUNK_MS = 100
const LEAST_SHARERS = 4
const MOST_SHARERS = 512

/** What an `each` needs of its RemoteCluster. */
export interface ChunkQueue {
  readonly maxBytes: number
  /** The runs that have not ended. */
  readonly runs: Set<QueueEach>
  /** How many jobs of any caller are running. */
  runningJobs(): number
  refusal(): Error | undefined
  add(path: Path, options: RemoteCallOptions, contents: JobContents): RemoteCall
}

/** An `each` whose chunks are jobs in Redis. */
export class QueueEach extends EachRun {
  readonly #queue: ChunkQueue
  readonly #path: Path
  readonly #rest: string
  readonly #sent = new Set<RemoteCall>()

  constructor(
    queue: ChunkQueue,
    items: Items,
    settings: EachSettings,
    path: Path,
    rest: readonly unknown[],
  ) {
    // First, so that the source is not opened if an argument is refused.
    const packed = writeArguments('The job', rest, queue.maxBytes)
    super(items, settings)
    this.#queue = queue
    this.#path = path
    this.#rest = packed
    queue.runs.add(this)
  }

  /** More than are running, so that it grows until every host's slots are full. */
  protected get window(): number {
    return 2 * this.sharers
  }

  protected get sharers(): number {
    return Math.min(Math.max(this.#queue.runningJobs(), LEAST_SHARERS), MOST_SHARERS)
  }

  protected get refusal(): Error | undefined {
    return this.#queue.refusal()
  }

  protected startChunk(): Batch {
    return new Batch([], RULES)
  }

  protected async submit({ encoder: { tape }, size: count }: Batch): Promise<ChunkReply> {
    const itemsFrom = (index: number): unknown[] =>
      readItems(packPayload('', Infinity, tape), Infinity, true).slice(index)
    let payload: string
    try {
      payload = packPayload('The job', this.#queue.maxBytes, tape)
    } catch (error) {
      if (count === 1) throw error
      // They go one by one, to find whether any is too large by itself.
      return [0, false, ...itemsFrom(0)]
    }
    const taskwire = this.isSettled ? Format.SettledChunk : Format.Chunk
    const contents = { taskwire, isRead: false, payload, rest: this.#rest }
    const call = this.#queue.add(this.#path, this.callOptions, contents)
    this.#sent.add(call)
    try {
      const [runMs, ...reply] = (await call.promise) as [number, ...ChunkReply]
      const [done, failed] = reply
      this.fit(done, runMs / CHUNK_MS)
      return failed === true || done === count ? reply : [...reply, ...itemsFrom(done)]
    } finally {
      this.#sent.delete(call)
    }
  }

  protected withdraw(): void {
    this.#queue.runs.delete(this)
    for (const call of this.#sent)
      call.cancel(new TaskwireError('ERR_CLOSED', 'The rest of this each() was stopped.'))
  }
}
