import type { CurrentTask, Interceptor } from '@taskwire/core'
import {
  ALL_FEATURES,
  batching,
  CALL_OPTION_RULES,
  type Channel,
  callsTo,
  countCleanUps,
  encodeNote,
  interceptIncoming,
  notes,
  type Owner,
  provideCurrentTask,
  Session,
  streams,
  TargetId,
  watchCallbackFailures,
} from '@taskwire/core/internal'
import { closed, defer, isNode, nextTurn, setTimer } from '@taskwire/core/internal-helpers'
import { holdLock, RingReader } from '@taskwire/core/internal-transports'
import { EVENT_TOPIC, sendEvent } from '@taskwire/events/internal'
import { autoTransfer } from '@taskwire/transfer'
import { Blocking, Status } from '../both/blocking.js'
import { postRaw, tell } from '../both/messages.js'
import { type Entry, type Start, type Style, Topic } from '../both/topics.js'
import { EachService } from './each.js'
import { serveEach } from './each-methods.js'
import { WorkerEmitter } from './emitter.js'
import { LookAhead } from './look-ahead.js'
import { sendOutput } from './output.js'
import { collectAsReferencesPileUp } from './pile-up.js'
import { PoolTasks } from './pool-tasks.js'
import { callsToPool } from './subtasks.js'
import type { Loader, Parent, WorkerScope, WorkerSelf, WorkerTools } from './types.js'

const EXPOSE_CHECK_MS = 1000

/** The worker's side of its connection to the parent. There is one in each worker. */
export class Runtime implements WorkerTools {
  readonly self: WorkerSelf
  workerData: unknown
  workerId: number | undefined
  /** Told when `workerData` has come. */
  onStart: (() => void) | undefined
  readonly #scope: WorkerScope
  readonly #ring: RingReader
  readonly #session: Session
  readonly #channel: Channel
  readonly #blocking: Blocking
  #poolTasks: PoolTasks | undefined
  /** Made when the worker first listens or emits. */
  #emitter: WorkerEmitter | undefined
  readonly #load: Loader | undefined
  readonly #closeHooks = new Set<() => unknown>()
  readonly #interceptors = new Set<Interceptor>()
  #parent: Parent | undefined
  #pool: Parent['pool']
  #takesSubtasks = false
  /** Made for the first `each`. */
  #each: EachService | undefined
  #isSupervised = false
  #isStarted = false
  #isReady = false
  #isEnding = false
  #hasExposed = false
  #isHeld = true
  #style: Style | undefined

  /** Without `load`, the file has loaded itself, and is ready when it calls `expose`. */
  constructor(scope: WorkerScope, load?: Loader) {
    this.#scope = scope
    this.#load = load
    const session = new Session(scope.endpoint, ALL_FEATURES, {
      isLoading: true,
      transfer: autoTransfer,
      owner: this.#createOwner(),
    })
    const emitter = (): WorkerEmitter => {
      this.#emitter ??= new WorkerEmitter(session)
      return this.#emitter
    }
    this.#session = session
    this.#channel = session.channel
    if (scope.enter) {
      const read = session.channel.read.bind(session.channel)
      session.channel.read = (...message) => scope.enter?.(() => read(...message))
    }
    this.#ring = new RingReader(session.channel)
    this.#blocking = new Blocking(session, this.#ring)
    const self: WorkerSelf = {
      on: (name, listener) => emitter().on(name, listener) && self,
      once: (name, listener) => emitter().once(name, listener) && self,
      off: (name, listener) => emitter().off(name, listener) && self,
      emit: (name, ...args) => emitter().emit(name, ...args),
      postMessage: (data, transfer) => postRaw(session, data, transfer),
      // After this turn, so that a task which calls it still gets to answer.
      close: () => nextTurn(() => this.#exit(0)),
    }
    this.self = self
    this.#listen()
    this.#channel.start()
    if (scope.isSupervised) {
      this.#supervise()
      this.#channel.open()
    }
  }

  get parent(): Parent {
    const getPool = (): Parent['pool'] => {
      if (this.#takesSubtasks)
        this.#pool ??= callsToPool(this.#session, this.#poolTasks as PoolTasks)
      return this.#pool
    }
    this.#parent ??= {
      ...callsTo(this.#session.caller, CALL_OPTION_RULES),
      get pool() {
        return getPool()
      },
    }
    return this.#parent
  }

  readonly expose = (api: object): void => {
    this.#session.expose(api)
    this.#hasExposed = true
    if (isNode) this.#holdAgain()
    if (!this.#load || this.#style) this.#announceReady()
  }

  readonly onCall = (interceptor: Interceptor): (() => void) => {
    if (typeof interceptor !== 'function')
      throw new TypeError('onCall() takes a function (call, next).')
    const apply = (): void => interceptIncoming(this.#session.callee, [...this.#interceptors])
    this.#interceptors.add(interceptor)
    apply()
    return () => {
      this.#interceptors.delete(interceptor)
      apply()
    }
  }

  readonly onClose = (hook: () => unknown): (() => void) => {
    if (typeof hook !== 'function') throw new TypeError('onClose() takes a function.')
    this.#closeHooks.add(hook)
    return () => void this.#closeHooks.delete(hook)
  }

  // A getter, since merely being able to call it is what turns task tracking on.
  get currentTask(): <Context = unknown>() => CurrentTask<Context> {
    return provideCurrentTask()
  }

  #listen(): void {
    const session = this.#session
    session
      .use(notes)
      .set(EVENT_TOPIC, (args, name) => this.#emitter?.receive(name, ...args))
      .set(Topic.Start, ([workerData, start]) => this.#start(start as Start, workerData))
      .set(Topic.Shield, () => isNode && this.#scope.shield?.())
      .set(Topic.Stop, () => isNode && this.#scope.stop?.())
      .set(Topic.Message, ([data, ports]) => {
        this.#emitter?.receive('message', data)
        this.#scope.dispatchMessage(data, ports as MessagePort[])
      })
    session.callee.targets.set(TargetId.Service, {
      ...serveEach(() => {
        this.#each ??= new EachService(session)
        return this.#each
      }),
      // Only to name that function loads the code of streams, which a start does without.
      ping: () => {
        const cleanUps = countCleanUps()
        if (this.#poolTasks) this.#poolTasks.cleanUps = cleanUps
        return cleanUps
      },
      recall: () => this.#poolTasks?.recall(),
      close: () => this.#runCloseHooks(),
      serve: (port: MessagePort, exitPort?: MessagePort) => this.#serve(port, exitPort),
    })
    void this.#channel.closed.promise.then(() => {
      if (this.#isSupervised) this.#exit(0)
    })
  }

  #createOwner(): Owner {
    return {
      raw: (data) => this.#channel.afterArrived(() => this.#emitter?.receive('message', data)),
      // A call to the parent may be what it needs before it can expose.
      changed: () => isNode && this.#holdAgain(),
      error: (error) => {
        if (!this.#isSupervised) console.error(error)
        // Such as a `workerData` that cannot be rebuilt here: there is nothing to load without it.
        else if (!this.#isStarted) this.#crash(error)
        else if (!this.#channel.closeReason) sendEvent(this.#session, 'error', [error])
      },
      fault: (error) => (this.#isSupervised ? this.#crash(error) : this.#channel.close(error)),
    }
  }

  #supervise(): void {
    if (this.#isSupervised) return
    this.#isSupervised = true
    // A worker that shares the program's thread shares its heap too.
    if (!this.#scope.enter) collectAsReferencesPileUp(this.#session)
    const isCallbackFailure = watchCallbackFailures()
    // A callback that was not awaited failed in the parent's code, and has left this side sound.
    const isSurvivable = (error: unknown): boolean =>
      this.#style === 'web' || isCallbackFailure(error)
    this.#scope.supervise(
      (error) => (isSurvivable(error) ? this.#channel.report(error) : this.#crash(error)),
      (code) => this.#leave(code),
    )
  }

  #start(start: Start, workerData: unknown): void {
    const session = this.#session
    const { rules } = this.#channel
    this.#supervise()
    this.#isStarted = true
    this.workerData = workerData
    rules.transfer = start.autoTransferArgs ? autoTransfer : undefined
    rules.maxDepth = start.maxDepth
    session.options.batch = start.batch
    this.workerId = start.pool?.workerId
    this.#takesSubtasks = !!start.pool?.takesSubtasks
    session.options.sharedMemory = start.sharedMemory
    const lookAhead = start.sharedMemory ? undefined : new LookAhead(session, this.#scope.readAhead)
    const announcesStarts = start.announcesStarts ?? this.#channel.traits.bytesOnly
    this.#poolTasks = new PoolTasks(session, start, announcesStarts ? lookAhead : undefined)
    session.callee.scheduler = this.#poolTasks
    this.#blocking.status = start.status && new Int32Array(start.status)
    if (this.#isReady) this.#announceReady()
    if (start.sharedMemory && !start.pool?.queue) this.#ring.enable(start.maySpin)
    if (isNode) sendOutput(session, this.#scope, start)
    if (!isNode) {
      for (const name of start.locks ?? [])
        navigator.locks.request(name, () => defer().promise).catch(() => this.#exit(1))
    }
    this.onStart?.()
    if (start.entry) this.#loadEntry(start.entry)
    else this.#awaitExpose()
  }

  #announceReady(): void {
    this.#isReady = true
    this.#channel.announceReady()
    this.#blocking.set(Status.IsReady, 1)
  }

  /** A factory's worker that has nothing left to do will never call `expose`. It may then end. */
  #awaitExpose(): void {
    if (!isNode) return
    const check = (): void => {
      if (this.#hasExposed) return
      this.#isHeld = this.#session.caller.pending > 0
      this.#scope.hold?.(this.#isHeld)
      setTimer(check, EXPOSE_CHECK_MS, false)
    }
    setTimer(check, EXPOSE_CHECK_MS, false)
  }

  #holdAgain(): void {
    if (!this.#isHeld) this.#scope.hold?.(true)
    this.#isHeld = true
  }

  #loadEntry(entry: Entry): void {
    const session = this.#session
    if ('url' in entry) {
      this.#style = entry.style
      if (isNode && entry.style)
        this.#scope.imitateBrowser?.(
          entry.url,
          () => entry.style === 'web' && this.#announceReady(),
        )
    }
    this.#load?.(entry, this).then(
      (roots) => {
        if (isNode && this.#style === 'factory') return this.#awaitExpose()
        session.callee.roots.push(...roots)
        if (!this.#isEnding) this.#announceReady()
      },
      (error) => this.#crash(error),
    )
  }

  /** Newest first, as resources are usually released. All run, even if one throws. */
  async #runCloseHooks(): Promise<void> {
    await this.#session.use(streams).endAll(closed('The worker was closed.'))
    const errors: unknown[] = []
    for (const hook of [...this.#closeHooks].reverse()) {
      try {
        await hook()
      } catch (error) {
        errors.push(error)
      }
    }
    if (errors.length > 1) throw new AggregateError(errors, 'Several onClose hooks failed.')
    if (errors.length) throw errors[0]
  }

  async #serve(port: MessagePort, exitPort?: MessagePort): Promise<void> {
    if (exitPort) port.postMessage({ taskwire: [], farewell: exitPort }, [exitPort])
    const { transfer, maxDepth } = this.#channel.rules
    const ended = defer<unknown>()
    // Where the platform reports the worker's end it also closes the worker's ports.
    const lock = this.#scope.reportsExit ? undefined : await holdLock(ended.promise)
    const session = new Session(port, ALL_FEATURES, { transfer, maxDepth, lock })
    const { channel, callee } = session
    if (!this.#scope.enter) collectAsReferencesPileUp(session)
    new LookAhead(session)
    const main = this.#session.callee
    callee.roots = main.roots
    callee.around = (task, run) => (main.around ? main.around(task, run) : run(task))
    channel.start()
    void this.#channel.closed.promise.then((reason) => channel.close(reason))
    void channel.closed.promise.then(() => ended.resolve(port.close()))
  }

  #crash(error: unknown): void {
    if (this.#isEnding) return
    const report = (cause: unknown): void => {
      const note = encodeNote({ topic: Topic.Crash, args: [cause] }, this.#channel.rules)
      this.#blocking.setCrash(note.tape)
      this.#channel.send(note)
    }
    try {
      report(error)
    } catch (refusal) {
      report(refusal)
    }
    this.#exit(1)
  }

  #leave(code: number): void {
    this.#each?.tellUnfinished()
    this.#session.use(batching).flush()
    this.#blocking.setExit(code)
  }

  #exit(code: number): void {
    if (this.#isEnding) return
    this.#isEnding = true
    this.#leave(code)
    if (!this.#scope.reportsExit) tell(this.#session, Topic.Exit, code)
    this.#scope.exit(code)
  }
}
