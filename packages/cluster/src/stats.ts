import type { Path } from '@taskwire/core/internal'

/** Durations in milliseconds, to within 5%. All are 0 until a task has finished. */
export interface Percentiles {
  /** The median: half of the calls took no longer. */
  p50: number
  /** Nine calls in ten took no longer. */
  p90: number
  /** Ninety-nine calls in a hundred took no longer. */
  p99: number
  /** The longest that a call took. */
  max: number
}

/** The figures of the calls to one method, or of all. */
export interface MethodStats {
  /** Calls that succeeded. */
  completed: number
  /** Calls that were taken and then rejected, for whatever reason. */
  failed: number
  /** All of a call's time that its task was not running. */
  waitTime: Percentiles
  /** The time for which a call's task ran in its worker. */
  runTime: Percentiles
}

/** How many of a Cluster's workers have gone, for each reason. */
export interface ExitCounts {
  /** You closed or terminated it or its pool, or it ended itself with exit code 0. */
  closed: number
  /** It ended in any other way: an uncaught error, an exit code, a signal or no memory. */
  crashed: number
  /** It did not load, or its `setup` failed. */
  failedToStart: number
  /** The pool ended it, since a cancelled task or stream outlasted `killGrace`. */
  killed: number
  /** `recycle()` replaced it. */
  recycled: number
  /** It reached `idleTimeout`. */
  idle: number
  /** It reached `maxTasksPerWorker`. */
  maxTasks: number
  /** It passed `maxMemoryPerWorker`. */
  maxMemory: number
}

export type ExitReason = keyof ExitCounts

export const noExits = (): ExitCounts => ({
  closed: 0,
  crashed: 0,
  failedToStart: 0,
  killed: 0,
  recycled: 0,
  idle: 0,
  maxTasks: 0,
  maxMemory: 0,
})

/** What `stats()` of a Cluster gives. */
export interface ClusterStats extends MethodStats {
  /** Workers that are starting or online. */
  workers: number
  /** Tasks that have a worker's slot now, and streams whose producers are at work. */
  running: number
  /** Tasks that wait for one. */
  queued: number
  /** Calls that were turned away: the queue was full, the pool closed, or no worker could start. */
  refused: number
  /** The milliseconds for which tasks and producers have run, those under way too. It never falls. */
  busyTime: number
  /** From 0 to 1: `busyTime` as a share of the time for which the workers' slots have been there. */
  utilization: number
  /** The workers that have gone, by reason. */
  exits: ExitCounts
  /** By dotted path. Paths beyond the first 256 are counted together, as `'*'`. */
  methods: Record<string, MethodStats>
}

/** Keeps `proxy.users[id].get()` from growing the figures without end. */
const MAX_METHODS = 256
const BUCKETS_PER_DOUBLING = 8
const SMALLEST_MS = 0.001
/** Reaches past a month. */
const BUCKETS = 42 * BUCKETS_PER_DOUBLING

/** Durations in buckets that grow by a constant factor, so its size never changes. */
class Histogram {
  readonly counts = new Float64Array(BUCKETS)
  count = 0
  total = 0
  max = 0

  add(other: Histogram): void {
    for (const [bucket, count] of other.counts.entries()) this.counts[bucket] += count
    this.count += other.count
    this.total += other.total
    this.max = Math.max(this.max, other.max)
  }

  percentiles(): Percentiles {
    return { p50: this.#at(0.5), p90: this.#at(0.9), p99: this.#at(0.99), max: this.max }
  }

  #at(share: number): number {
    let seen = 0
    const bucket = this.counts.findIndex((count) => {
      seen += count
      return seen >= this.count * share
    })
    return Math.min(this.max, SMALLEST_MS * 2 ** (bucket / BUCKETS_PER_DOUBLING))
  }
}

class Tally {
  completed = 0
  failed = 0
  readonly waitTimes = new Histogram()
  readonly runTimes = new Histogram()
  readonly histograms = [this.waitTimes, this.runTimes]

  get stats(): MethodStats {
    const { completed, failed } = this
    return {
      completed,
      failed,
      waitTime: this.waitTimes.percentiles(),
      runTime: this.runTimes.percentiles(),
    }
  }
}

/** Counts and times calls by their paths. */
export class Tallies {
  readonly #byName = new Map<string, Tally>()
  /** Calls of one method tend to come in runs, and a proxy gives them the same array. */
  #lastPath: Path | undefined
  #last!: Tally

  get methods(): Record<string, MethodStats> {
    return Object.fromEntries([...this.#byName].map(([name, { stats }]) => [name, stats]))
  }

  get total(): Tally {
    const total = new Tally()
    for (const { completed, failed, waitTimes, runTimes } of this.#byName.values()) {
      total.completed += completed
      total.failed += failed
      total.waitTimes.add(waitTimes)
      total.runTimes.add(runTimes)
    }
    return total
  }

  /** Counts a call that has settled, and times one that has run. */
  record(path: Path, succeeded: boolean | undefined, totalMs: number, runMs?: number): void {
    const tally = path === this.#lastPath ? this.#last : this.#find(path)
    if (succeeded) tally.completed++
    else if (succeeded === false) tally.failed++
    if (runMs === undefined) return
    for (const histogram of tally.histograms) {
      const ms = histogram === tally.runTimes ? runMs : Math.max(0, totalMs - runMs)
      const bucket = Math.round(Math.log2(ms / SMALLEST_MS) * BUCKETS_PER_DOUBLING)
      histogram.counts[bucket > 0 ? Math.min(bucket, BUCKETS - 1) : 0]++
      histogram.count++
      histogram.total += ms
      if (ms > histogram.max) histogram.max = ms
    }
  }

  /** Keeps the next failure at `path` from being counted. */
  excuse(path: Path): void {
    this.#find(path).failed--
  }

  #find(path: Path): Tally {
    const dotted = path.length === 1 ? path[0] : path.join('.')
    const name = this.#byName.size < MAX_METHODS || this.#byName.has(dotted) ? dotted : '*'
    const tally = this.#byName.get(name) ?? new Tally()
    this.#byName.set(name, tally)
    this.#lastPath = path
    this.#last = tally
    return tally
  }
}
