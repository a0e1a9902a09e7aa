import { TaskwireError } from '@taskwire/core'
import {
  type Channel,
  type Message,
  notes,
  type Owner,
  PIPELINE_DEPTH,
  Session,
  streams,
} from '@taskwire/core/internal'
import {
  bindToContext,
  closed,
  defer,
  guard,
  isNode,
  LONGEST_TIMER_MS,
  noop,
} from '@taskwire/core/internal-helpers'
import { RingReader } from '@taskwire/core/internal-transports'
import { EVENT_TOPIC } from '@taskwire/events/internal'
import { Blocking, STATUS_BYTES } from '../both/blocking.js'
import { callService, tell } from '../both/messages.js'
import { OUTPUTS, type OutputName, type PoolStart, type Start, Topic } from '../both/topics.js'
import { platform } from '../platform.js'
import type { Host } from './backends/host.js'
import type { Plan } from './backends/plan.js'
import { setDeadline, settlesWithin } from './deadline.js'
import { encodeStart, PARENT_FEATURES, sessionOptionsOf } from './encoding.js'
import {
  type Crash,
  explainEnd,
  failedHost,
  nameOf,
  setupFailed,
  setupTimedOut,
  startTimedOut,
  warnOfNoExpose,
} from './failures.js'
import { Lifetime } from './lifetime.js'

/** What a supervisor tells its owner. */
export interface SupervisorListener {
  online(): void
  /** The worker ended unasked. `wasReceived` says whether a pending call got the error. */
  failed(error: TaskwireError, wasReceived: boolean): void
  /** It is really gone. */
  exit(code: number): void
  /** A failure that does not end the worker. */
  error(error: unknown): void
  event(name: string, args: unknown[]): void
  /** Its pending calls or its references have changed, or it has begun to close. */
  changed: (() => void) | undefined
}

/** What a pool sets on its workers. */
export interface PoolSettings {
  concurrency: number
  /** How many workers compete for the cores. */
  size: number
  start: PoolStart
  /** If so many tasks wait that replies can be read on a timer, how often. Otherwise 0. */
  napMs(): number
}

export const DEFAULT_START_TIMEOUT = 30_000
export const DEFAULT_CLOSE_TIMEOUT = 10_000

/** A factory's worker that is not ready by then is probably missing its `expose`. */
const EXPOSE_MS = 5000

const PIPELINE_NAP_MS = 1

/** How long a worker that was asked to leave gets, before it is made to. */
const LEAVE_MS = 1000

/** A worker that takes longer to answer is taken to be stuck in a task. */
const ANSWER_MS = 250

export const closedLate = (timeout: number): TaskwireError =>
  closed(`The call had not finished ${timeout} ms after close(), which was its timeout.`)

const terminated = (): TaskwireError => closed('The worker was terminated.')

/** Sees one worker through its life: start, failure, graceful close and forced stop. */
export class Supervisor {
  readonly host: Host
  readonly session: Session
  readonly channel: Channel
  readonly lifetime: Lifetime
  readonly exited = defer<number>()
  /** Why new calls are refused, from the moment that `close` is called. */
  closing: TaskwireError | undefined
  readonly sharesMemory: boolean
  /** Whether the worker says when a pool's task starts, since no shared memory shows it. */
  readonly announcesStarts: boolean
  readonly #plan: Plan
  readonly #listener: SupervisorListener
  readonly #ring: RingReader
  readonly #blocking: Blocking
  readonly #closeTimeout: number
  #cancelStartTimeout: () => void
  #wasReady = false
  #isRunningHooks = false
  #isAbandoned = false
  /** Set while a worker that has been killed is still listened to. */
  #killedFor: TaskwireError | undefined
  #crash: Crash | undefined
  #onDrained: (() => void) | undefined
  #onLinked = noop

  constructor(plan: Plan, listener: SupervisorListener, pool?: PoolSettings) {
    const { options } = plan
    this.#plan = plan
    this.#listener = listener
    // Or it would run in the context of whoever ends the worker.
    if (isNode) listener.exit = bindToContext(listener.exit)
    this.#closeTimeout = options.closeTimeout ?? DEFAULT_CLOSE_TIMEOUT
    this.host = launch(plan)
    this.session = new Session(this.host.endpoint, PARENT_FEATURES, {
      ...sessionOptionsOf(plan),
      owner: this.#createOwner(),
    })
    this.channel = this.session.channel
    const { sharesMemory, bytesOnly } = this.channel.traits
    this.sharesMemory = !!sharesMemory && options.sharedMemory !== false
    // A factory's thread may run an earlier release, which would take a deadline for a slot.
    this.announcesStarts =
      isNode &&
      (!!bytesOnly || (!this.sharesMemory && this.host.backend === 'thread' && !!plan.entry))
    this.#ring = new RingReader(
      this.channel,
      () => pool?.napMs() || (this.session.caller.pending > PIPELINE_DEPTH ? PIPELINE_NAP_MS : 0),
    )
    const { pipe } = this.host
    if (isNode && pipe && pool) {
      pipe.napMs = pool.napMs
      this.channel.beforeArrival = (packet) => packet === undefined && pipe.catchUp()
    }
    this.lifetime = new Lifetime(this.host, this.session)
    const { startTimeout = DEFAULT_START_TIMEOUT } = options
    const failToStart = (): void => this.#failLate(startTimedOut(plan, startTimeout))
    this.#blocking = new Blocking(this.session, this.#ring, {
      backend: this.host.backend,
      startTimeout,
      failure: this.host.failure,
      hasSetup: !!(options as { setup?: unknown }).setup,
      failToStart,
      explain: (ending, crash) => explainEnd(plan, this.#wasReady, ending, crash),
    })
    const cancels = [
      setDeadline(startTimeout, failToStart),
      plan.entry ? noop : setDeadline(EXPOSE_MS, () => warnOfNoExpose(plan, EXPOSE_MS)),
    ]
    this.#cancelStartTimeout = () => {
      for (const cancel of cancels) cancel()
    }
    if (options.expose) this.session.expose(options.expose)
    this.#listen()
    this.#start(pool)
  }

  /** Also true before the event loop has brought the news, which a program that blocks never gets. */
  get hasEnded(): boolean {
    return !!this.channel.closeReason || this.#blocking.hasExited
  }

  /** Puts off the opening of the channel, once the worker has loaded, until `setup` is done. */
  holdFor(setup: () => Promise<unknown>): void {
    const { channel } = this
    const { startTimeout = DEFAULT_START_TIMEOUT } = this.#plan.options
    const open = channel.open.bind(channel)
    const fail = (cause: unknown): void => this.#fail(setupFailed(this.#plan, cause), 1)
    channel.open = () => {
      channel.open = noop
      this.#cancelStartTimeout()
      this.#cancelStartTimeout = setDeadline(startTimeout, () =>
        this.#failLate(setupFailed(this.#plan, setupTimedOut(startTimeout))),
      )
      setup().then(open, fail)
    }
  }

  /** Finishes the pending calls, or rejects them after `timeout`, runs the hooks, and stops. */
  async close(timeout = Infinity): Promise<void> {
    const cancel = setDeadline(timeout, () => void this.abandon(closedLate(timeout)))
    if (!this.closing) {
      this.closing = closed('The worker was closed. Make a new one.')
      this.lifetime.holdUntilStopped()
      this.#listener.changed?.()
      await Promise.race([this.#windDown(), this.channel.closed.promise])
      this.#end(this.closing, 0, LEAVE_MS)
    }
    await this.exited.promise
    cancel()
  }

  /**
   * Rejects the pending calls now. A worker that still answers gets to run its hooks.
   * @param isStuck A cancelled task may be what keeps it from the hooks that it was asked to run.
   */
  async abandon(reason: TaskwireError, isStuck = false): Promise<void> {
    const { channel, session } = this
    if (!this.#isRunningHooks || isStuck) {
      this.#isAbandoned = true
      if (channel.isOpen && !this.#isRunningHooks) session.caller.interrupt(reason)
      const ping = channel.isOpen && callService(session, 'ping')
      void this.close()
      if (!ping || !(await settlesWithin(ping, ANSWER_MS))) this.#end(reason, 0, 0)
    }
    await this.exited.promise
  }

  async terminate(reason = terminated()): Promise<void> {
    this.#end(reason, 0, 0)
    await this.exited.promise
  }

  /** The same, but first reads all that the worker wrote: a pool has to know which tasks ran. */
  async terminateAndDrain(): Promise<void> {
    const { channel, host } = this
    if (isNode && channel.isOpen && host.drainsEachTurn && !this.#killedFor) {
      this.#killedFor = terminated()
      this.closing ??= this.#killedFor
      this.#listener.changed?.()
      if (host.backend === 'process') tell(this.session, Topic.Stop)
      host.kill()
    }
    if (isNode && this.#killedFor) await settlesWithin(channel.closed.promise, 2 * LEAVE_MS)
    await this.terminate()
  }

  async #windDown(): Promise<void> {
    const { session } = this
    await this.channel.opened.promise.catch(noop)
    while (session.caller.pending > session.caller.waitingForever) {
      await new Promise<void>((resolve) => {
        this.#onDrained = resolve
      })
    }
    this.#isRunningHooks = true
    const hooks = callService(session, 'close').catch((error) => {
      if (!this.channel.closeReason) this.#listener.error(error)
    })
    if (await settlesWithin(hooks, this.#closeTimeout)) {
      session.use(streams).isGraceful = !this.#isAbandoned
      return
    }
    this.#listener.error(this.#overdue('did not finish closing, and is being terminated'))
    void this.terminate(this.closing)
  }

  #createOwner(): Owner {
    const listener = this.#listener
    return {
      linked: () => this.#onLinked(),
      opened: () => {
        this.#wasReady = true
        this.#cancelStartTimeout()
        this.lifetime.update()
        guard(() => listener.online())
      },
      sent: (kind) => this.lifetime.noteSent(kind),
      // What the worker posts by the platform's own means is a raw message too.
      raw: (data) =>
        (isNode && this.host.takeMessage?.(data)) ||
        this.channel.afterArrived(() => listener.event('message', [data])),
      changed: () => {
        this.lifetime.update()
        this.#onDrained?.()
        listener.changed?.()
      },
      error: (error) => listener.error(error),
      gone: (ending) => this.#lose(ending),
      fault: (error) => this.#fail(error, 1),
    }
  }

  #lose(ending: TaskwireError): void {
    if (isNode && this.#killedFor) return this.#end(this.#killedFor, 0, 0)
    this.#fail(explainEnd(this.#plan, this.#wasReady, ending, this.#crash), ending.exitCode)
  }

  #listen(): void {
    const { session, host } = this
    const listener = this.#listener
    session
      .use(notes)
      .set(EVENT_TOPIC, (args, name) => listener.event(name, args))
      .set(Topic.Message, ([data, ports]) =>
        listener.event('message', (ports as unknown[]).length ? [data, ports] : [data]),
      )
      .set(
        Topic.Output,
        ([name, chunk]) => isNode && host.output?.[name as OutputName]?.write(chunk),
      )
      .set(Topic.Crash, ([error]) => {
        this.#crash = { error }
      })
      .set(Topic.Exit, ([code]) => {
        const exitCode = code as number
        const message = `The worker exited with code ${exitCode}.`
        this.#lose(new TaskwireError('ERR_WORKER_EXIT', message, { exitCode }))
      })
  }

  #start(pool: PoolSettings | undefined): void {
    const { channel, host } = this
    const { options } = this.#plan
    const entry = host.entry ?? this.#plan.entry
    const sharedMemory = this.sharesMemory
    const status = sharedMemory ? new SharedArrayBuffer(STATUS_BYTES) : undefined
    this.#blocking.status = status && new Int32Array(status)
    const start: Start = {
      entry,
      autoTransferArgs: options.autoTransferArgs ?? true,
      batch: options.batch ?? true,
      maxDepth: channel.rules.maxDepth,
      concurrency: pool?.concurrency ?? Infinity,
      pool: pool?.start,
      sharedMemory,
      announcesStarts: this.announcesStarts,
      status,
      // Spinning pays only while the parent and each worker have a core to themselves.
      maySpin: (pool?.size ?? 1) < platform.cores,
      forwardedOutput: isNode ? (Object.keys(host.output ?? {}) as OutputName[]) : [],
      terminals: host.terminals,
      locks: this.#plan.locks,
    }
    let note: Message
    try {
      note = encodeStart(this.#plan, start, channel.rules)
    } catch (error) {
      this.#cancelStartTimeout()
      host.kill()
      throw error
    }
    const sendStart = (): void => {
      const { hasUnconfirmed } = this.lifetime
      this.#onLinked = noop
      channel.send(note)
      if (isNode) host.watchSigterm?.(() => tell(this.session, Topic.Shield))
      // Becoming ready confirms this one.
      this.lifetime.hasUnconfirmed = hasUnconfirmed
      if (start.sharedMemory) this.#ring.enable(start.maySpin && platform.maySpin)
    }
    // Taskwire's own runtime listens from its first moment; a factory's file may not.
    if (!entry) this.#onLinked = sendStart
    channel.start()
    if (entry) sendStart()
  }

  /** A worker may be stopped at a breakpoint. Then only a `startTimeout` of the user's own ends it. */
  #failLate(error: TaskwireError): void {
    const { options } = this.#plan
    if (!(isNode && !options.startTimeout && platform.isDebugged?.(options))) this.#fail(error, 1)
  }

  #fail(error: TaskwireError, exitCode: number | null | undefined): void {
    if (this.channel.closeReason) return
    const wasReceived = this.session.caller.pending > 0 || this.#blocking.hasToldEnd
    this.#end(error, exitCode ?? undefined, 0)
    this.#listener.failed(error, wasReceived)
  }

  /** @param exitCode What to report. Without it, the platform's own. */
  #end(reason: TaskwireError, exitCode: number | undefined, leaveMs: number): void {
    const { channel, host } = this
    if (channel.closeReason) return
    this.#cancelStartTimeout()
    this.lifetime.holdUntilStopped()
    const mayStop = isNode && !leaveMs && host.backend === 'process' && channel.isOpen
    // The worker may still be at work on a call that was given up.
    const isIdle = mayStop && this.session.caller.calls.every((call) => call === undefined)
    if (mayStop) tell(this.session, Topic.Stop)
    channel.close(reason, leaveMs > 0)
    this.#listener.changed?.()
    // A browser does not say when a worker has left, and has nothing more for it to do.
    if (isNode && leaveMs && host.backend !== 'web' && host.backend !== 'local')
      void settlesWithin(host.gone, leaveMs).then((hasLeft) => hasLeft || host.kill())
    else host.kill(isIdle)
    void this.#awaitExit(exitCode, leaveMs)
  }

  async #awaitExit(exitCode: number | undefined, leaveMs: number): Promise<void> {
    const { host } = this
    // A browser's worker is gone as soon as it is told to be, but `exit` must follow `failed`.
    if (!isNode) await host.gone
    const isGone =
      !isNode ||
      (await settlesWithin(
        host.gone,
        Math.min(LONGEST_TIMER_MS, this.#closeTimeout + leaveMs + 2 * LEAVE_MS),
      ))
    if (!isGone) {
      host.hold(false)
      this.#listener.error(this.#overdue('cannot be stopped: it is blocked in native code'))
    }
    if (isNode) endOutputs(host)
    const code = exitCode ?? (isGone ? await host.gone : 1)
    this.exited.resolve(code)
    this.#listener.exit(code)
  }

  #overdue(what: string): TaskwireError {
    return new TaskwireError(
      'ERR_TIMEOUT',
      `${nameOf(this.#plan)} (${this.host.label}) ${what}. closeTimeout is ${this.#closeTimeout} ms.`,
    )
  }
}

const endOutputs = (host: Host): void => {
  for (const name of OUTPUTS) {
    if (host[name] && host[name] === host.output?.[name]) (host[name] as { end(): void }).end()
  }
}

const launch = (plan: Plan): Host => {
  try {
    return plan.launch()
  } catch (error) {
    return failedHost(plan, error)
  }
}
