import { type Connection, TaskwireError } from '@taskwire/core'
import { notes, type Session, sendNote, sessionOf } from '@taskwire/core/internal'
import {
  type AnyEvents,
  EMIT_HERE,
  type EventMap,
  MirroredEmitter,
  SEND,
} from './mirrored-emitter.js'

/** The topic of the notes that are events. */
export const EVENT_TOPIC = 'event'

const hasReportedLoss = new WeakSet<Session>()

/** Sends an event. One that can no longer be sent is reported, once for each connection. */
export const sendEvent = (session: Session, name: string, args: unknown[]): void => {
  const { closeReason: cause, report } = session.channel
  if (!cause) {
    sendNote(session, { topic: EVENT_TOPIC, name, args })
  } else if (!hasReportedLoss.has(session)) {
    hasReportedLoss.add(session)
    const message = `"${name}" did not reach the other side: the connection has ended.`
    report(new TaskwireError('ERR_CLOSED', message, { cause }))
  }
}

class ConnectionEmitter extends MirroredEmitter {
  readonly #session: Session

  constructor(session: Session) {
    super()
    this.#session = session
    session.use(notes).set(EVENT_TOPIC, (args, name) => this[EMIT_HERE](name, ...args))
  }

  protected [SEND](name: string, args: unknown[]): void {
    sendEvent(this.#session, name, args)
  }
}

/**
 * The connection's emitter. Call it on both ends: `emit` on either runs the listeners of both.
 *
 * @example
 * mirror(server).on('hello', (name) => console.log(name))
 * mirror(client).emit('hello', 'world')
 */
export const mirror = <Events extends EventMap<Events> = AnyEvents>(
  connection: Connection<unknown>,
): MirroredEmitter<Events> => {
  const session = sessionOf(connection)
  const emitter: unknown = session.use({
    name: 'mirror',
    attach: () => new ConnectionEmitter(session),
  })
  return emitter as MirroredEmitter<Events>
}
