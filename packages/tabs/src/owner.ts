import type { TaskwireError } from '@taskwire/core'
import {
  ALL_FEATURES,
  CallFlag,
  HEADERS_KEY,
  notes,
  Session,
  sendNote,
  type Task,
} from '@taskwire/core/internal'
import { asFailure, closed, defer, noop, setTimer } from '@taskwire/core/internal-helpers'
import { watchLock } from '@taskwire/core/internal-transports'
import { EVENT_TOPIC, sendEvent } from '@taskwire/events/internal'
import { ProxyWorker } from '@taskwire/worker'
import {
  DEFAULT_CLOSE_TIMEOUT,
  type Plan,
  PoolMembership,
  type Supervisor,
  type SupervisorListener,
  sessionOptionsOf,
  settlesWithin,
} from '@taskwire/worker/internal'
import { BroadcastEndpoint } from './broadcast-endpoint.js'
import { type Notice, namesOf, Topic } from './protocol.js'

/** How long the last worker may take to end. Chromium gives a busy one two seconds. */
const LAST_WORKER_MS = 5000

/** How long a message may take from one tab to another. */
const TRAVEL_MS = 1000

/** What an owner tells the TabWorker of its own tab. */
export interface OwnerListener {
  failedToStart(error: TaskwireError): void
  /** The worker ended unasked. Each tab is told why over its own connection. */
  died(): void
  error(error: unknown): void
}

/** The tab or worker that holds `lock`. */
const holderOf = async (lock: string): Promise<string | undefined> =>
  (await navigator.locks.query()).held?.find(({ name }) => name === lock)?.clientId

/**
 * One tab's time as the owner, with one worker. Every tab, this one too, has a connection to it, and
 * it passes their calls on. So all get the same values, and events keep their order with replies.
 */
export class Owner extends PoolMembership {
  /** Resolves when another tab may take over. */
  readonly ended = defer()
  readonly listener: SupervisorListener
  readonly #id = `${Math.random()}`
  readonly #names: ReturnType<typeof namesOf>
  readonly #notices: BroadcastChannel
  readonly #tabs = new Set<Session>()
  readonly #ownHolder: Promise<string | undefined>
  #supervisor: Supervisor | undefined
  #isOnline = false
  #isEnding = false
  #hasEnded = false

  constructor(plan: Plan, name: string, listener: OwnerListener) {
    super(plan)
    this.#names = namesOf(name)
    this.listener = this.#createListener(listener)
    this.#ownHolder = holderOf(this.#names.owner)
    this.#notices = new BroadcastChannel(this.#names.owner)
    this.#notices.onmessage = ({ data }) => this.#receive(data)
    this.#announce()
    this.#start().catch((cause) =>
      this.listener.failed(
        asFailure(cause, 'ERR_WORKER_START', 'The worker failed to start'),
        false,
      ),
    )
  }

  join(supervisor: Supervisor): void {
    this.#supervisor = supervisor
  }

  hasTasks(): boolean {
    return false
  }

  /** Lets the calls under way finish, but for no longer than `closeTimeout`: later ones are waiting. */
  async close(timeout: number): Promise<void> {
    if (this.#isOnline && !this.#isEnding) {
      const limit = Math.min(timeout, this.plan.options.closeTimeout ?? DEFAULT_CLOSE_TIMEOUT)
      const haveLeft = await this.#dismissTabs(limit, Topic.Leaving)
      await this.#supervisor?.close(haveLeft ? limit : 0)
    } else if (!this.#isEnding) this.terminate()
    else await this.ended.promise
    this.terminate()
  }

  terminate(): void {
    this.#isEnding = this.#hasEnded = true
    this.#notices.close()
    this.#closeTabs()
    void this.#supervisor?.terminate()
    this.ended.resolve()
  }

  /** A tab's lock is freed before its worker has let go of what it had open, such as a file. */
  async #start(): Promise<void> {
    const { locks } = navigator
    const { alive, wanted } = this.#names
    await locks.request(wanted, { steal: true }, noop)
    const hasEnded = await settlesWithin(locks.request(alive, noop), LAST_WORKER_MS)
    if (this.#isEnding) return
    if (!hasEnded) await locks.request(alive, { steal: true }, noop)
    if (!this.#isEnding) new ProxyWorker(this)
  }

  #announce(): void {
    if (this.#hasEnded) return
    this.#notices.postMessage({ type: 'announce', ownerId: this.#id } satisfies Notice)
  }

  async #receive(notice: Notice): Promise<void> {
    if (notice.type === 'join' && notice.ownerId === this.#id && !this.#isEnding) {
      this.#serve(notice.line, notice.lock)
    } else if (notice.type === 'ask') {
      // A tab that wakes from a freeze may read this before it hears that it has been replaced.
      const [own, holder] = await Promise.all([this.#ownHolder, holderOf(this.#names.owner)])
      if (own === holder) this.#announce()
    }
  }

  #serve(line: string, lock: string | undefined): void {
    const session = new Session(new BroadcastEndpoint(line), ALL_FEATURES, {
      ...sessionOptionsOf(this.plan),
      isLoading: !this.#isOnline,
    })
    const { channel, callee } = session
    this.#tabs.add(session)
    channel.closers.push(() => this.#tabs.delete(session))
    callee.around = (task) => this.#forward(task)
    session.use(notes).set(EVENT_TOPIC, (args, name) => sendEvent(this.#worker.session, name, args))
    // A tab's last calls may still be on their way when its lock is freed.
    const leave = (): void => channel.close(closed('The tab has gone.'), false)
    if (lock) watchLock(lock, () => setTimer(leave, TRAVEL_MS), channel.closed.promise)
    channel.start()
  }

  /** Tabs send nothing until it is online. */
  get #worker(): Supervisor {
    return this.#supervisor as Supervisor
  }

  #forward(task: Task): Promise<unknown> {
    const { kind, path, args, flags, headers } = task
    // Something that cannot be sent either, since only the worker can tell whether that matters.
    if (flags & CallFlag.LostFirstArgument) args[0] = Symbol()
    const context = headers ? { [HEADERS_KEY]: headers, context: task.context } : task.context
    const options = flags & CallFlag.Tracked ? { signal: task.signal, context } : undefined
    return this.#worker.session.caller.invoke(kind, path, args, options)
  }

  /** Gives whether all tabs had closed by themselves within `timeout`. */
  async #dismissTabs(timeout: number, topic: Topic, ...args: unknown[]): Promise<boolean> {
    this.#isEnding = true
    const tabs = [...this.#tabs]
    for (const tab of tabs) sendNote(tab, { topic, args })
    const left = Promise.all(tabs.map(({ channel }) => channel.closed.promise))
    const haveLeft = await settlesWithin(left, timeout)
    this.#closeTabs()
    return haveLeft
  }

  #closeTabs(): void {
    for (const { channel } of this.#tabs) channel.close(closed('The owner has left.'))
  }

  #createListener({ failedToStart, died, error }: OwnerListener): SupervisorListener {
    return {
      online: () => {
        this.#isOnline = true
        for (const { channel } of this.#tabs) channel.announceReady()
      },
      failed: (reason) => {
        if (!this.#isOnline) {
          failedToStart(reason)
          return this.terminate()
        }
        died()
        // They leave the queue before they answer, or they would start it again with no need.
        void this.#dismissTabs(TRAVEL_MS, Topic.Died, reason).finally(() => this.terminate())
      },
      exit: noop,
      error,
      changed: undefined,
      event: (name, args) => {
        try {
          for (const tab of this.#tabs) sendEvent(tab, name, args)
        } catch (refusal) {
          error(refusal)
        }
      },
    }
  }
}
