import type { CallOptions } from '@taskwire/core'
import {
  CALL_OPTION_RULES,
  CallField,
  CallFlag,
  type Calls,
  callsTo,
  type Destination,
  interceptOutgoing,
  Kind,
  makeCall,
  type Session,
  type Target,
  type UnknownApi,
} from '@taskwire/core/internal'
import {
  aBoolean,
  bindToContext,
  cloneError,
  closed,
  type Deferred,
  defer,
  isNode,
  natives,
  noop,
} from '@taskwire/core/internal-helpers'
import type { AnyEvents, EventMap } from '@taskwire/events'
import { LISTENERS_CHANGED, SEND, sendEvent } from '@taskwire/events/internal'
import { callService, postRaw, type TransferList } from '../both/messages.js'
import { refuseLifecycleEvent } from '../both/topics.js'
import { type Plan, planWorker } from './backends/plan.js'
import { encodeWorkerData, rulesOf } from './encoding.js'
import { ANNOUNCE, Front, IS_LISTENED_TO, OPEN, REPORT, TASKS } from './front.js'
import { forEveryWorker } from './kept-messages.js'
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
import { describeCalls, type PendingCall, type TaskInfo, workersByCaller } from './task-events.js'
import { WorkerCall } from './worker-call.js'

/** Keeps options from having a say in the type of the API. `NoInfer` needs TypeScript 5.4. */
export type NotInferred<Api> = [Api][Api extends unknown ? 0 : never]

/** The options of a ProxyWorker. One that its backend cannot honour throws. */
export interface WorkerOptions<Api = UnknownApi> extends StartOptions {
  /**
   * Prepares each new worker, whose other calls wait for it. If it rejects, that worker has failed
   * to start. It must call the `worker` that it is given. Default: none.
   */
  setup?(worker: ProxyWorker<Api>): unknown
  /** `true` has the next call start a new worker when this one has died. Default: `false`. */
  restart?: boolean
}

/** Where the calls to one worker go. */
type DirectTarget = Target & { destination: Destination }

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
  readonly #plan: Plan
  readonly #membership: PoolMembership | undefined
  /** Those of the latest worker. */
  #supervisor!: Supervisor
  #target!: DirectTarget
  /** The calls that were made while the worker was loading. */
  #early: WorkerCall[] = []
  #isReadyWatched = false
  /** Starts the next worker, for as long as one may follow. */
  #restart: (() => void) | undefined
  /** With `restart`, the end that no other worker follows. */
  readonly #lastExit: Deferred<number> | undefined

  constructor(source: WorkerSource<Api>, options?: WorkerOptions<NotInferred<Api>>)
  /** @internal For a pool, which has checked the plan already. */
  constructor(membership: PoolMembership)
  constructor(source: WorkerSource<Api> | PoolMembership, options: WorkerOptions = {}) {
    super()
    const isMember = source instanceof PoolMembership
    const plan = isMember
      ? source.plan
      : planWorker('ProxyWorker', source, options, { ...WORKER_RULES, restart: aBoolean })
    this[TASKS].worker = this
    this.#plan = plan
    this.#membership = isMember ? source : undefined
    if (options.restart) {
      plan.workerData = forEveryWorker(encodeWorkerData(plan, rulesOf(plan, plan.backend)))
      this.#lastExit = defer()
      const start = (): void => this.#start()
      // Or the new worker's events would run in the context of whichever request came first.
      this.#restart = isNode ? bindToContext(start) : start
    }
    this.#start()
    const revive = (): DirectTarget => this.#revive()
    this[OPEN](
      this.#callsThrough(
        options.restart ? { invoke: (...call) => revive().invoke(...call), revive } : this.#target,
      ),
    )
  }

  /**
   * Resolves when the worker has loaded and is set up; rejects with `ERR_WORKER_START` if not. With
   * `restart` it starts a new worker if the last has died, as a call does.
   */
  get ready(): Promise<void> {
    this.#revive()
    this.#isReadyWatched = true
    return this.#supervisor.channel.opened.promise
  }

  /** Resolves with the exit code when the worker is gone. With `restart`, only once you have stopped it. */
  get exited(): Promise<number> {
    return (this.#lastExit ?? this.#supervisor.exited).promise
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
    this.#revive()
    this.#assertAccepting(this.#supervisor)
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
  close(): Promise<void>
  /** The same, with a limit on the wait. Without options, `close` may also be a listener. */
  close(options?: CloseOptions): Promise<void>
  close(options?: CloseOptions): Promise<void> {
    const timeout = checkCloseOptions(options)
    return this.#lastSupervisor().close(timeout)
  }

  /** Stops now. Pending calls reject with `ERR_CLOSED`. */
  terminate(): Promise<void> {
    const supervisor = this.#lastSupervisor()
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
    void this.#supervisor.exited.promise.then(() => port1.postMessage(0))
    return port2
  }

  #setHoldMode(mode: HoldMode): this {
    this.#supervisor.lifetime.mode = mode
    this.#supervisor.lifetime.update()
    return this
  }

  #assertAccepting({ channel, closing }: Supervisor): void {
    // Whoever tries again after a death must learn that no worker will follow.
    if (this.#lastExit && !this.#restart) throw closed('The worker was closed. Make a new one.')
    const refusal = channel.closeReason ?? closing
    if (refusal) throw cloneError(refusal)
  }

  #start(): void {
    const membership = this.#membership
    const listener = this.#createListener(membership?.listener)
    const supervisor = new Supervisor(this.#plan, listener, membership?.settings)
    const target = this.#createTarget(supervisor)
    this.#supervisor = supervisor
    this.#target = target
    membership?.join(supervisor, this[TASKS])
    workersByCaller.set(supervisor.session.caller, this)
    const { setup } = this.#plan.options as WorkerOptions
    if (!setup) return
    // A page that has no `setup` need not fetch it. Async, since webpack's `import()` may throw.
    const loadView = async (): Promise<ProxyWorker> => {
      const { createView } = await import('./setup-view.js')
      return createView(this as ProxyWorker, supervisor, target, (to) => this.#callsThrough(to))
    }
    const view = loadView()
    view.catch(noop)
    supervisor.holdFor(() => view.then(setup))
  }

  /** With `restart`, replaces a worker that has died. */
  #revive(): DirectTarget {
    if (this.#restart && this.#supervisor.hasEnded) {
      const { mode } = this.#supervisor.lifetime
      this.#early = []
      this.#isReadyWatched = false
      this.#restart()
      this.#supervisor.lifetime.mode = mode
      this[LISTENERS_CHANGED]()
    }
    return this.#target
  }

  /** Gives the present one, and lets no other follow it. */
  #lastSupervisor(): Supervisor {
    this.#restart = undefined
    void this.#supervisor.exited.promise.then(this.#lastExit?.resolve)
    return this.#supervisor
  }

  #callsThrough(inner: Target & { revive?(): DirectTarget }): Calls<Api> {
    const { options, isCallable } = this.#plan
    const latest = (): Session => this.#supervisor.session
    const known = {
      ...interceptOutgoing(inner, options.intercept, latest().channel.rules.iterate),
      isCallable,
      // By this the proxy is known for what it is when it is sent back.
      get session() {
        return latest()
      },
    }
    return callsTo(known, CALL_OPTION_RULES)
  }

  #createTarget(supervisor: Supervisor): DirectTarget {
    const { session, channel } = supervisor
    const { timeout } = this.#plan.options
    const destination: Destination<WorkerCall> = {
      rules: channel.rules,
      admit: (path, options) => {
        if (channel.closeReason || supervisor.closing) this.#assertAccepting(supervisor)
        if (timeout !== undefined) options = withDefaultTimeout(options, timeout)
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
