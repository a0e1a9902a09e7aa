import {
  type Call,
  CallField,
  type Decoder,
  Kind,
  notes,
  type Reference,
  type Session,
} from '@taskwire/core/internal'
import { noop, now, unwatchAbort, watchAbort } from '@taskwire/core/internal-helpers'
import { callInBackground, setDeadline, Topic } from '@taskwire/worker/internal'
import type { Handover } from './handover.js'
import { type KillGrace, PROBE_INTERVAL_MS } from './kill-grace.js'
import type { Settings } from './options.js'
import { type PoolTask, SUBTASK } from './task.js'

interface Worker {
  readonly session: Session
  readonly handover: Handover
  readonly killGrace: KillGrace
  /** The tasks that have a slot. */
  readonly running: PoolTask[]
  pastBusyMs: number
  changed(): void
}

/** One stream of a worker. It does not hold the reference, which must be free to be collected. */
interface Stream {
  readonly reference: WeakRef<Reference>
  /** How many pulls wait for the producer. It is at work while any does. */
  pulls: number
  /** When it last began to work. */
  since?: number
  hasEnded?: boolean
  isHeld?: boolean
}

/** The task whose reply is being read, if it is one's. */
const findAnswered = (
  { tape, end }: Decoder,
  { session, running }: Worker,
): PoolTask | undefined => {
  let start = 0
  while (start + (tape[start] as number) < end) start += tape[start] as number
  const call = session.caller.calls[tape[start + CallField.Id] as number]
  return tape[start + CallField.Kind] === Kind.Resolve
    ? running.find((task) => task === call)
    : undefined
}

/** The streams that one worker has returned. They are running work, and can keep their task's slot. */
export class Producers {
  /** The tasks that have returned, and keep their slots for their streams. */
  readonly held = new Map<PoolTask, { streams: Stream[]; cancel(): void }>()
  /** The readable ones that have not ended, whether or not anyone has begun to read. */
  readonly sources = new Set<Stream>()
  readonly atWork = new Set<Stream>()
  readonly #worker: Worker
  readonly #settings: Settings
  readonly #collector = new FinalizationRegistry<Stream>((stream) => this.#end(stream))
  /** The task that started last, unless it has awaited something and so let producers run. */
  #holder: Call | null | undefined
  /** A worker of an earlier release does not say what keeps its thread, and is never blamed. */
  #isTelling = false
  #cancelProbe = noop

  constructor(worker: Worker, settings: Settings) {
    this.#worker = worker
    this.#settings = settings
    const { session } = worker
    session.use(notes).set(Topic.Holding, ([id]) => {
      this.#holder = session.caller.calls[id as number]
    })
    // It is answered before the first pull.
    callInBackground(session, 'ping').then((cleanUps) => {
      this.#isTelling = cleanUps !== undefined
    }, noop)
  }

  /** How many count as running. */
  get count(): number {
    return this.held.size + [...this.atWork].filter(({ isHeld }) => !isHeld).length
  }

  /** Takes note of a stream that has just arrived. */
  add(reference: Reference, decoder: Decoder): void {
    const stream: Stream = { reference: new WeakRef(reference), pulls: 0 }
    const task = findAnswered(decoder, this.#worker)
    const release = reference.release.bind(reference)
    reference.release = (count) => {
      release(count)
      this.#end(stream)
    }
    this.#collector.register(reference, stream)
    if (reference.waitsForever) this.#watch(stream, reference)
    this.#worker.changed()
    if (!task) return
    // An `each` that is awaited, or a subtask's maker, may read no stream before it has them all.
    const mayHold = !task.address.id && task.priority < SUBTASK && !task.isSettled
    if (this.#settings.holdForStreams && mayHold) this.#hold(task, stream)
  }

  /** Frees the slots whose streams have ended. */
  review(): void {
    const isOver = ({ pulls, hasEnded }: Stream): unknown => hasEnded && !pulls
    for (const [task, hold] of this.held) {
      if (!task.isSettled || (this.#settings.holdForStreams && !hold.streams.every(isOver)))
        continue
      if (task.options?.signal) unwatchAbort(task.options.signal, hold)
      this.held.delete(task)
      this.#worker.handover.tasks.remove(task)
      this.#worker.changed()
    }
  }

  #end(stream: Stream): void {
    stream.hasEnded = true
    this.sources.delete(stream)
    this.#worker.changed()
  }

  #hold(task: PoolTask, stream: Stream): void {
    let hold = this.held.get(task)
    if (!hold) {
      const streams: Stream[] = []
      const cancel = (): void => {
        // Once a stream is being read, its reader watches the signal.
        for (const unread of streams) {
          if (!unread.since && this.sources.has(unread)) unread.reference.deref()?.release()
        }
      }
      hold = { streams, cancel }
      this.held.set(task, hold)
      if (task.options?.signal) watchAbort(task.options.signal, hold)
      // Its id is about to serve another call, so its start has to be known by now.
      this.#worker.handover.review(now())
      // Then it stays among its worker's tasks when it settles.
      task.place = undefined
      task.canReturn = false
    }
    stream.isHeld = true
    hold.streams.push(stream)
  }

  #watch(stream: Stream, reference: Reference): void {
    const invoke = reference.invoke.bind(reference)
    this.sources.add(stream)
    reference.invoke = (kind, path, args) => {
      const answer = invoke(kind, path, args)
      if (path[0] === 'cancel') {
        void this.#probe()
        return answer.catch((error) => {
          if (!this.#worker.killGrace.hasKilled) throw error
        })
      }
      this.#watchPull(stream, answer)
      return answer
    }
  }

  #watchPull(stream: Stream, answer: Promise<unknown>): void {
    const worker = this.#worker
    if (!stream.pulls++) stream.since = now()
    this.atWork.add(stream)
    const finish = (hasEnded: unknown): void => {
      if (hasEnded) this.#end(stream)
      if (--stream.pulls) return
      this.atWork.delete(stream)
      worker.pastBusyMs += now() - (stream.since as number)
      if (stream.isHeld) worker.changed()
    }
    answer.then(
      (batch) => finish((batch as [isDone: boolean])[0]),
      () => finish(true),
    )
  }

  /**
   * A producer may take its time to clean up, but not keep its thread for longer than `killGrace`.
   * The worker says whether any has yet to end, and is asked again until none has.
   */
  async #probe(): Promise<void> {
    const worker = this.#worker
    const ping = callInBackground(worker.session, 'ping')
    // A task that has kept the thread since it started is why the worker is silent.
    worker.killGrace.watch(ping, () => !this.#isTelling || this.#holder?.isSettled === false)
    const cleanUps = await ping.catch(noop)
    worker.killGrace.dismiss(ping)
    worker.changed()
    this.#cancelProbe()
    if (cleanUps) this.#cancelProbe = setDeadline(PROBE_INTERVAL_MS, () => void this.#probe())
  }
}
