import { TaskwireError } from '@taskwire/core'
import { ALL_FEATURES, notes, Session } from '@taskwire/core/internal'
import { holdLock } from '@taskwire/core/internal-transports'
import { EVENT_TOPIC } from '@taskwire/events/internal'
import { type Plan, sessionOptionsOf } from '@taskwire/worker/internal'
import { BroadcastEndpoint } from './broadcast-endpoint.js'
import { type Notice, Topic } from './protocol.js'

export const ownerLeft = (why = 'the tab that owned it has left'): TaskwireError =>
  new TaskwireError(
    'ERR_WORKER_EXIT',
    `The worker is gone, since ${why}. The call may have run. New calls go to the next worker.`,
    { exitCode: 1, signal: null },
  )

export interface LineListener {
  post(notice: Notice): void
  online(): void
  /** It was online, and takes no more calls. */
  offline(): void
  event(name: string, args: unknown[]): void
  error(error: unknown): void
  /** The worker has died. `wasReceived` says whether a pending call gets the error. */
  died(error: TaskwireError, wasReceived: boolean): void
  closed(reason: TaskwireError, wasOnline: boolean): void
}

/** A tab's connection to one owner. */
export class Line {
  readonly session: Session
  /** Whether new calls may go this way. */
  isAccepting = false
  readonly #onChange: (() => void)[] = []

  constructor(
    readonly ownerId: string,
    plan: Plan,
    listener: LineListener,
  ) {
    const line = `taskwire:line:${Math.random()}`
    let wasOnline = false
    const session = new Session(new BroadcastEndpoint(line), ALL_FEATURES, {
      ...sessionOptionsOf(plan),
      owner: {
        opened: () => {
          this.isAccepting = wasOnline = true
          listener.online()
        },
        changed: () => {
          for (const wake of this.#onChange.splice(0)) wake()
        },
        error: listener.error,
        gone: () => this.close(ownerLeft()),
      },
    })
    this.session = session
    const { channel, caller } = session
    const stopAccepting = (): void => {
      if (this.isAccepting) listener.offline()
      this.isAccepting = false
    }
    // First, so that a listener for the end of a call finds no line to send the next one on.
    channel.closers.unshift((reason) => {
      stopAccepting()
      listener.closed(reason, wasOnline)
    })
    session
      .use(notes)
      .set(EVENT_TOPIC, (args, name) => listener.event(name, args))
      .set(Topic.Leaving, () => {
        stopAccepting()
        void this.drained().then(() => this.close(ownerLeft()))
      })
      .set(Topic.Died, ([error]) => {
        stopAccepting()
        listener.died(error as TaskwireError, caller.pending > 0)
        this.close(error as TaskwireError)
      })
    channel.start()
    void holdLock(channel.closed.promise).then((lock) => {
      if (!channel.closeReason) listener.post({ type: 'join', ownerId, line, lock })
    })
  }

  /** Resolves once no call is under way. A stream may wait for ever, so it does not count. */
  async drained(): Promise<void> {
    const { caller } = this.session
    while (caller.pending > caller.waitingForever) {
      await new Promise<void>((resolve) => this.#onChange.push(resolve))
    }
  }

  close(reason: TaskwireError): void {
    this.session.channel.close(reason)
  }
}
