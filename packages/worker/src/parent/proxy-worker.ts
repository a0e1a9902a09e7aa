import type { CallOptions } from '@taskwire/core'
import {
  CALL_OPTION_RULES,
  Call,
  CallField,
  CallFlag,
  type Calls,
  callsTo,
  type Destination,
  interceptOutgoing,
  Kind,
  makeCall,
  type Path,
  type Target,
  type UnknownApi,
} from '@taskwire/core/internal'
import { cloneError, isNode, natives, noop, now } from '@taskwire/core/internal-helpers'
import type { AnyEvents, EventMap } from '@taskwire/events'
import { LISTENERS_CHANGED, SEND, sendEvent } from '@taskwire/events/internal'
import { callService, postRaw, type TransferList } from '../both/messages.js'
import { refuseLifecycleEvent } from '../both/topics.js'
import { planWorker } from './backends/plan.js'
import { ANNOUNCE, Front, IS_LISTENED_TO, OPEN, REPORT, TASKS } from './front.js'
import type { HoldMode } from './lifetime.js'
import {
  type Backend,
  type CloseOptions,
  checkCloseOptions,
  type StartOptions,
  WORKER_RULES,
  withDefaultTimeout,
} from './options.js'
import { PoolMembership } from './pool-membership.js'
import type { WorkerSource } from './source.js'
import { Supervisor, type SupervisorListener } from './supervisor.js'
import {
  describeCalls,
  type PendingCall,
  type TaskEvents,
  type TaskInfo,
  workersByCaller,
} from './task-events.js'

/** Keeps options from having a say in the type of the API. `NoInfer` needs TypeScript 5.4. */
export type NotInferred<Api> = [Api][Api extends unknown ? 0 : never]

/** The options of a ProxyWorker. One that its backend cannot honour throws. */
export interface WorkerOptions<Api = UnknownApi> extends StartOptions {
  /**
   * Prepares each new worker, whose other calls wait for it. If it rejects, that worker has failed
   * to start. It must call the `worker` that it is given. Default: none.
   */
  setup?(worker: ProxyWorker<Api>): unknown
}

/** The events that a ProxyWorker emits by itself, each with the arguments of its listeners. */
export interface WorkerEvents {
  /** The worker has loaded, and its `setup` is done. */
  online: []
  /** The worker is gone. The code is 0 if you stopped it. */
  exit: [code: number]
  /**
   * The worker failed to start, crashed or emitted `error`, or something failed that no call can be
   * told of.
   */
  error: [error: UnknownApi]
  /** A call was made while none was pending. */
  running: []
  /** The last pending call has settled. */
  idle: []
  /** A call was made. It may still have to wait. */
  'task-start': [task: TaskInfo]
  /** A call has settled. */
  'task-end': [task: TaskInfo]
  /** A worker called `self.postMessage`. */
  message: [data: UnknownApi, ports?: UnknownApi[]]
}

/** Node's class of that name where Node's types are present; otherwise unknown. */
type NodeStream<Name extends 'stdin' | 'stdout'> = typeof globalThis extends {
  process: Record<Name, infer Stream>
}
  ? Stream
  : unknown

class WorkerCall extends Call {
  declare readonly submittedAt: number
  declare private readonly tasks: TaskEvents

  constructor(path: Path, options: CallOptions | undefined, canLend: boolean, tasks: TaskEvents) {
    // Listeners for its start run between its snapshot and its sending.
    super(path, options, canLend && !tasks.isObserved)
    this.submittedAt = now()
    this.tasks = tasks
  }

  override settled(succeeded: boolean, outcome: unknown): void {
    if (this.tasks.isObserved || this.observe) this.tasks.end(this, succeeded, outcome)
    else this.tasks.pending--
  }
}

/**
 * One worker, whose functions are called through `proxy`. Its source is the path or URL of a file,
 * a function that makes a native worker, or `inline(fn)`.
 *
 * @example
 * const worker = new ProxyWorker<typeof import('./worker.js')>(
 *   new URL('./worker.js', import.meta.url),
 * )
 * console.log(await worker.proxy.add(1, 2))
 * await worker.close()
 */
export class ProxyWorker<
  Api = UnknownApi,
  Events extends EventMap<Events> = AnyEvents,
> extends Front<Api, CallOptions, WorkerEvents & Events> {
  readonly #supervisor: Supervisor
  /** The calls that were made while the worker was loading. */
  #early: WorkerCall[] = []
  readonly #timeout: number | undefined
  readonly #membership: PoolMembership | undefined
  #isReadyWatched = false

  constructor(source: WorkerSource<Api>, options?: WorkerOptions<NotInferred<Api>>)
  /** @internal For a pool, which has checked the plan already. */
  constructor(membership: PoolMembership)
  constructor(source: WorkerSource<Api> | PoolMembership, options: WorkerOptions = {}) {
    super()
    const membership = source instanceof PoolMembership ? source : undefined
    const plan =
      source instanceof PoolMembership
        ? source.plan
        : planWorker('ProxyWorker', source, options, WORKER_RULES)
    this[TASKS].worker = this
    this.#timeout = plan.options.timeout
    this.#membership = membership
    this.#supervisor = new Supervisor(
      plan,
      this.#createListener(membership?.listener),
      membership?.settings,
    )
    membership?.join(this.#supervisor, this[TASKS])
    const { session, channel } = this.#supervisor
    workersByCaller.set(session.caller, this)
    const direct = this.#createTarget()
    const callsThrough = (inner: Target): Calls<Api> => {
      const target = interceptOutgoing(inner, plan.options.intercept, channel.rules.iterate)
      // By its `session` the proxy is known for what it is when it is sent back.
      const known = { ...target, session, isCallable: plan.isCallable }
      return callsTo(known, CALL_OPTION_RULES)
    }
    this[OPEN](callsThrough(direct))
    const { setup } = plan.options as WorkerOptions
    if (!setup) return
    // A page that has no `setup` need not fetch it.
    const view = import('./setup-view.js').then(({ createView }) =>
      createView(this as ProxyWorker, this.#supervisor, direct, callsThrough),
    )
    view.catch(noop)
    this.#supervisor.holdFor(() => view.then(setup))
  }

  /** Resolves when the worker has loaded and is set up; rejects with `ERR_WORKER_START` if not. */
  get ready(): Promise<void> {
    this.#isReadyWatched = true
    return this.#supervisor.channel.opened.promise
  }

  /** Resolves with the exit code when the worker is gone. */
  get exited(): Promise<number> {
    return this.#supervisor.exited.promise
  }

  /** The platform's own object: a Worker or a ChildProcess. */
  get worker(): UnknownApi {
    return this.#supervisor.host.native
  }

  /** Where the worker runs. */
  get backend(): Backend {
    return this.#supervisor.host.backend
  }

  /** Whether it has loaded and not yet ended. */
  get online(): boolean {
    return this.#supervisor.channel.isOpen
  }

  /** Whether any call is pending. */
  override get running(): boolean {
    return super.running || !!this.#membership?.hasTasks()
  }

  /** With the option `stdin`, a Writable. */
  get stdin(): NodeStream<'stdout'> | undefined {
    return this.#supervisor.host.stdin as NodeStream<'stdout'>
  }

  /** With the option `stdout`, a Readable. */
  get stdout(): NodeStream<'stdin'> | undefined {
    return this.#supervisor.host.stdout as NodeStream<'stdin'>
  }

  /** With the option `stderr`, a Readable. */
  get stderr(): NodeStream<'stdin'> | undefined {
    return this.#supervisor.host.stderr as NodeStream<'stdin'>
  }

  /**
   * The calls that have not settled, the oldest first. They are `queued` until the worker has
   * loaded.
   */
  calls(): PendingCall<this>[] {
    const sent = this.#supervisor.session.caller.calls.filter((call) => call instanceof WorkerCall)
    const state = this.online ? 'running' : 'queued'
    return describeCalls([...this.#early, ...sent].map((call) => [call, state, this]))
  }

  /** Sends a raw message, in order with calls and events. Only what `transfer` lists moves. */
  postMessage(data: unknown, transfer?: TransferList): void {
    postRaw(this.#supervisor.session, data, transfer)
  }

  /** A port that serves the worker's API, for another worker to `connect` to. */
  createPort(): InstanceType<typeof MessageChannel>['port1'] {
    this.#assertAccepting()
    const { port1, port2 } = new natives.MessageChannel()
    const { session } = this.#supervisor
    const exitPort = this.backend === 'web' ? [this.#createExitPort()] : []
    session.channel.opened.promise
      .then(() => callService(session, 'serve', port2, ...exitPort))
      // No one will serve it, and a browser has no event for a closed port.
      .catch(() => port2.postMessage({ taskwire: [2, Kind.Close] }))
    return port1
  }

  /** Keeps the process alive for as long as the worker lives. */
  ref(): this {
    return this.#setHoldMode('ref')
  }

  /** Keeps the process alive only while work is pending. */
  unref(): this {
    return this.#setHoldMode('unref')
  }

  /** Takes no new calls, finishes the pending ones, awaits the `onClose` hooks, and stops. */
  close(options?: CloseOptions): Promise<void> {
    return this.#supervisor.close(checkCloseOptions(options))
  }

  /** Stops now. Pending calls reject with `ERR_CLOSED`. */
  terminate(): Promise<void> {
    const supervisor = this.#supervisor
    return isNode && this.#membership?.hasTasks()
      ? supervisor.terminateAndDrain()
      : supervisor.terminate()
  }

  protected [SEND](name: string, args: unknown[]): void {
    refuseLifecycleEvent(name)
    sendEvent(this.#supervisor.session, name, args)
  }

  protected override [LISTENERS_CHANGED](): void {
    super[LISTENERS_CHANGED]()
    // A pool decides for its workers.
    if (this.#membership) return
    this.#supervisor.lifetime.isListenedTo = this[IS_LISTENED_TO]
    this.#supervisor.lifetime.update()
  }

  /** A port that hears of the worker's end, for an origin that cannot see the worker's locks. */
  #createExitPort(): MessagePort {
    const { port1, port2 } = new natives.MessageChannel()
    void this.exited.then(() => port1.postMessage(0))
    return port2
  }

  #setHoldMode(mode: HoldMode): this {
    this.#supervisor.lifetime.mode = mode
    this.#supervisor.lifetime.update()
    return this
  }

  #assertAccepting(): void {
    const refusal = this.#supervisor.channel.closeReason ?? this.#supervisor.closing
    if (refusal) throw cloneError(refusal)
  }

  #createTarget(): Target & { destination: Destination } {
    const supervisor = this.#supervisor
    const { session, channel } = supervisor
    const destination: Destination<WorkerCall> = {
      rules: channel.rules,
      admit: (path, options) => {
        if (channel.closeReason || supervisor.closing) this.#assertAccepting()
        if (this.#timeout !== undefined) options = withDefaultTimeout(options, this.#timeout)
        return new WorkerCall(path, options, channel.canLend && channel.isOpen, this[TASKS])
      },
      submit: (call) => {
        if (this[TASKS].isObserved) this[TASKS].start(call)
        else this[TASKS].pending++
        // A pool's task is timed, and outside a pool it never has to wait.
        if (call.observe && !this.#membership)
          (call.message.tape[CallField.Flags] as number) |= CallFlag.Pooled
        if (!channel.isOpen) this.#early.push(call)
        session.caller.submit(call)
      },
    }
    return {
      destination,
      invoke: makeCall.bind(undefined, destination),
    }
  }

  #createListener(pool: SupervisorListener | undefined): SupervisorListener {
    return {
      online: () => {
        this.#early = []
        this[ANNOUNCE]('online')
        pool?.online()
      },
      failed: (error, wasReceived) => {
        const isClean = error.code === 'ERR_WORKER_EXIT' && error.exitCode === 0
        const isAwaited = error.code === 'ERR_WORKER_START' && this.#isReadyWatched
        if (!isClean) this[REPORT](error, wasReceived || isAwaited || !!pool)
        pool?.failed(error, wasReceived)
      },
      exit: (code) => {
        this[ANNOUNCE]('exit', code)
        pool?.exit(code)
      },
      error: (error) => {
        this[REPORT](error, !!pool)
        pool?.error(error)
      },
      changed: pool?.changed,
      event: (name, args) => {
        if (name === 'error') this[REPORT](args[0], !!pool, ...args.slice(1))
        else this[ANNOUNCE](name, ...args)
        pool?.event(name, args)
      },
    }
  }
}
