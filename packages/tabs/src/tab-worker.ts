import { type CallOptions, TaskwireError } from '@taskwire/core'
import {
  CALL_OPTION_RULES,
  Call,
  callsTo,
  type Destination,
  discard,
  encodeNote,
  interceptOutgoing,
  type Message,
  makeCall,
  postNote,
  type Rules,
  type UnknownApi,
} from '@taskwire/core/internal'
import {
  aDuration,
  aString,
  checkOptions,
  cloneError,
  closed,
  defer,
  isNode,
  messageOf,
  noop,
} from '@taskwire/core/internal-helpers'
import type { AnyEvents, EventMap } from '@taskwire/events'
import { EVENT_TOPIC, SEND } from '@taskwire/events/internal'
import type { CloseOptions, WorkerEvents, WorkerOptions, WorkerSource } from '@taskwire/worker'
import {
  ANNOUNCE,
  checkCloseOptions,
  closedLate,
  encodeWorkerData,
  Front,
  forEveryWorker,
  type NotInferred,
  OPEN,
  type Plan,
  planWorker,
  REPORT,
  refuseLifecycleEvent,
  rulesOf,
  settlesWithin,
  TASKS,
  WORKER_RULES,
  WorkerCall,
  withDefaultTimeout,
} from '@taskwire/worker/internal'
import { Election } from './election.js'
import { Line, ownerLeft } from './line.js'
import { Owner } from './owner.js'
import { namesOf } from './protocol.js'

const INHERITED = [
  'type',
  'credentials',
  'workerData',
  'expose',
  'setup',
  'intercept',
  'autoTransferArgs',
  'timeout',
  'startTimeout',
  'closeTimeout',
  'batch',
  'maxDepth',
] as const

/** The options of a TabWorker. The worker is started with those of the tab that owns it. */
export interface TabWorkerOptions<Api = UnknownApi>
  extends Pick<WorkerOptions<Api>, (typeof INHERITED)[number]> {
  /** All tabs of an origin that give this name share one worker. It has no default. */
  name: string
  /** An owner that has not answered at all for this long is replaced. Default: 30,000 ms. */
  heartbeatTimeout?: number
}

const RULES = {
  name: aString,
  heartbeatTimeout: aDuration,
  ...Object.fromEntries(INHERITED.map((name) => [name, WORKER_RULES[name]])),
}

/**
 * One worker for all tabs of an origin that use the same `name`. One tab owns it, and when that tab
 * goes, another starts it again. Calls under way then reject with `ERR_WORKER_EXIT`, and later ones
 * wait.
 *
 * @example
 * const database = new TabWorker(new URL('./database.js', import.meta.url), { name: 'notes' })
 * database.on('changed', () => console.log('Some tab has written.'))
 * await database.proxy.add('Buy milk')
 */
export class TabWorker<Api = UnknownApi, Events extends EventMap<Events> = AnyEvents> extends Front<
  Api,
  CallOptions,
  WorkerEvents & Events
> {
  readonly #plan: Plan
  readonly #rules: Rules
  readonly #election: Election
  #line: Line | undefined
  /** The calls and events that no worker has been sent, in order. */
  #waiting: (Call | Message)[] = []
  /** For the worker that is online, or else for the next. */
  #ready = defer()
  #isReadyWatched = false
  #closing: TaskwireError | undefined

  constructor(source: WorkerSource<Api>, options: TabWorkerOptions<NotInferred<Api>>) {
    super()
    checkOptions('TabWorker', options ?? {}, RULES)
    if (!options?.name) {
      throw new TypeError(
        "TabWorker needs a name for its tabs to agree on, as in { name: 'notes' }.",
      )
    }
    if (isNode || !globalThis.navigator?.locks || !('Worker' in globalThis)) {
      throw new TypeError(
        'TabWorker needs a browser with Web Locks, which only a page on HTTPS or localhost has. On a server, make it once the page runs, or use a ProxyWorker.',
      )
    }
    const { name, heartbeatTimeout = 30_000, ...rest } = options
    const plan = planWorker('TabWorker', source, rest, WORKER_RULES)
    const { alive, wanted } = namesOf(name)
    this.#plan = plan
    this.#rules = rulesOf(plan, 'web')
    plan.locks = [alive, wanted]
    plan.workerData = forEveryWorker(encodeWorkerData(plan, this.#rules))
    this[TASKS].worker = this
    const target = { invoke: makeCall.bind(undefined, this.#createDestination()) }
    this[OPEN](
      callsTo(interceptOutgoing(target, options.intercept, this.#rules.iterate), CALL_OPTION_RULES),
    )
    this.#election = new Election(name, heartbeatTimeout, {
      elected: () =>
        new Owner(plan, name, {
          failedToStart: (error) => this.#failToStart(error),
          died: () => this.#standIfNeeded(),
          error: (error) => this[REPORT](error),
        }),
      announced: (ownerId) => this.#connect(ownerId),
      suspended: () => this.#line?.close(ownerLeft('this tab was frozen')),
      refused: (cause) => {
        const message = `The browser refuses this page its Web Locks, as it does in a sandboxed frame or with storage blocked: ${messageOf(cause)}`
        this.#failToStart(new TaskwireError('ERR_WORKER_START', message, { cause }))
      },
    })
  }

  /** Resolves when a worker is online. Rejects with `ERR_WORKER_START` if this tab cannot start one. */
  get ready(): Promise<void> {
    this.#isReadyWatched = true
    this.#election.stand()
    return this.#ready.promise
  }

  /** Whether this tab is connected to a worker that takes calls. */
  get online(): boolean {
    return !!this.#line?.isAccepting
  }

  /**
   * Takes no new calls, finishes the pending ones, and leaves. If this tab is the owner, the worker's
   * `onClose` hooks run, and another tab takes over.
   */
  async close(options?: CloseOptions): Promise<void> {
    const timeout = checkCloseOptions(options)
    this.#closing ??= closed('The worker was closed. Make a new one.')
    const hasFinished = await settlesWithin(this.#finishCalls(), timeout)
    await this.#leave(hasFinished ? this.#closing : closedLate(timeout))?.close(timeout)
  }

  /** Leaves now. Pending calls reject with `ERR_CLOSED`. If this tab is the owner, another takes over. */
  async terminate(): Promise<void> {
    const reason = closed('The worker was terminated.')
    this.#closing ??= reason
    this.#leave(reason)?.terminate()
  }

  protected [SEND](name: string, args: unknown[]): void {
    refuseLifecycleEvent(name)
    if (!this.#closing)
      return this.#send(encodeNote({ topic: EVENT_TOPIC, name, args }, this.#rules))
    this[REPORT](closed(`"${name}" did not reach the worker: this tab has closed it.`))
  }

  #createDestination(): Destination {
    const tasks = this[TASKS]
    return {
      rules: this.#rules,
      admit: (path, options) => {
        if (this.#closing) throw cloneError(this.#closing)
        const { timeout } = this.#plan.options
        return new WorkerCall(path, withDefaultTimeout(options, timeout), false, tasks)
      },
      submit: (call: WorkerCall) => {
        if (tasks.isObserved) tasks.start(call)
        else tasks.pending++
        this.#send(call)
      },
    }
  }

  #send(item: Call | Message): void {
    const line = this.#line
    if (!line?.isAccepting) {
      this.#waiting.push(item)
      this.#election.stand()
    } else if (item instanceof Call) line.session.caller.submit(item)
    else postNote(line.session, item)
  }

  #connect(ownerId: string): void {
    if (ownerId === this.#line?.ownerId) return
    this.#line?.close(ownerLeft())
    const election = this.#election
    this.#line = new Line(ownerId, this.#plan, {
      post: (notice) => election.post(notice),
      online: () => {
        election.stand()
        for (const item of this.#waiting.splice(0)) {
          try {
            this.#send(item)
          } catch (refusal) {
            this[REPORT](refusal)
          }
        }
        this.#ready.resolve()
        this[ANNOUNCE]('online')
      },
      event: (name, args) =>
        name === 'error'
          ? this[REPORT](args[0], false, ...args.slice(1))
          : this[ANNOUNCE](name, ...args),
      error: (error) => this[REPORT](error),
      died: (error, wasReceived) => {
        this.#standIfNeeded()
        if (error.exitCode !== 0) this[REPORT](error, wasReceived)
      },
      offline: () => this.#renewReady(),
      closed: (reason, wasOnline) => {
        this.#line = undefined
        if (wasOnline) this[ANNOUNCE]('exit', reason.exitCode ?? 0)
      },
    })
  }

  /** After a crash it takes a call to start a worker, so one that always dies is not started for ever. */
  #standIfNeeded(): void {
    this.#election.withdraw()
    if (this.#waiting.length || this.#isReadyWatched) this.#election.stand()
  }

  /** It fails this tab's calls only. The others try for themselves, since they may have newer code. */
  #failToStart(error: TaskwireError): void {
    this.#election.withdraw()
    const wasReceived = this.running || this.#isReadyWatched
    this.#rejectWaiting(error)
    this[REPORT](error, wasReceived)
  }

  #renewReady(): void {
    this.#ready = defer()
    this.#isReadyWatched = false
  }

  #rejectWaiting(reason: TaskwireError): void {
    this.#ready.reject(reason)
    this.#renewReady()
    for (const item of this.#waiting.splice(0)) {
      if (item instanceof Call) item.interrupted(reason)
      else discard(item, reason)
    }
  }

  async #finishCalls(): Promise<void> {
    if (this.#waiting.length) await this.#ready.promise.catch(noop)
    await this.#line?.drained()
  }

  #leave(reason: TaskwireError): Owner | undefined {
    const owner = this.#election.leave()
    this.#line?.close(reason)
    this.#rejectWaiting(reason)
    this.#ready.reject(reason)
    return owner
  }
}
