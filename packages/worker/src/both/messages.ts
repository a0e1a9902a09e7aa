import { TaskwireError } from '@taskwire/core'
import {
  type Destination,
  encodeNote,
  Kind,
  makeCall,
  type Session,
  sendNote,
  TargetId,
} from '@taskwire/core/internal'
import { natives } from '@taskwire/core/internal-helpers'
import { Topic } from './topics.js'

/** As the platforms' `postMessage` takes it. */
export type TransferList =
  | readonly object[]
  | {
      /** The objects that move rather than being copied. Default: none. */
      transfer?: readonly object[]
    }

/** Sends a raw message. As with the platform's `postMessage`, only what is listed moves. */
export const postRaw = (session: Session, data: unknown, list?: TransferList): void => {
  const { closeReason: cause, report } = session.channel
  if (cause) {
    return report(new TaskwireError('ERR_CLOSED', 'A message was posted after the end.', { cause }))
  }
  const moved = (list && 'length' in list ? list : list?.transfer) ?? []
  // Ports are the only listed things that the platform delivers outside the message.
  const ports = moved.filter((item) => item instanceof natives.MessagePort)
  sendNote(session, { topic: Topic.Message, args: [data, ports], mode: new Set(moved) })
}

/** Sends a note ahead of the handshake, to a peer that is known to be listening. */
export const tell = ({ channel }: Session, topic: Topic, ...args: unknown[]): void =>
  channel.send(encodeNote({ topic, args }, channel.rules))

const serviceOf = ({ channel, caller }: Session, isAwaited: boolean): Destination => ({
  rules: channel.rules,
  admit: (path) => caller.admit(path, undefined, { id: TargetId.Service }),
  submit: (call) => {
    caller.submit(call)
    if (!isAwaited) caller.giveUp(call, undefined)
  },
})

/** Calls one of the library's own methods in a worker. */
export const callService = (session: Session, name: string, ...args: unknown[]): Promise<unknown> =>
  makeCall(serviceOf(session, true), Kind.InvokeTask, [name], args)

/** The same, but the call does not count as pending, and so keeps no process alive. */
export const callInBackground = (session: Session, name: string): Promise<unknown> =>
  makeCall(serviceOf(session, false), Kind.InvokeTask, [name], [])
