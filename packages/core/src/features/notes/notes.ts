import { isNode } from '../../kernel/platform.js'
import { Kind } from '../../kernel/protocol.js'
import type { Feature, Session } from '../../kernel/session.js'
import { guard } from '../../kernel/timers.js'
import { encode } from '../../kernel/values/encoder.js'
import type { Encoding, Message, Mode } from '../../kernel/values/message.js'

type Topics = Map<string, (args: unknown[], name: string) => unknown>

/** One-way messages, such as events. It keeps their handlers by topic; others are dropped. */
export const notes: Feature<Topics> = {
  name: 'notes',
  attach: ({ channel }) => {
    const topics: Topics = new Map()
    channel.handlers[Kind.Note] = (decoder) => {
      const [handle, name, args] = [topics.get(decoder.string()), decoder.string(), decoder.list()]
      if (handle && !decoder.failure) return guard(() => handle(args, name))
      decoder.free()
      if (decoder.failure) channel.report(decoder.failure)
    }
    return topics
  },
}

interface Note {
  topic: string
  name?: string
  args: readonly unknown[]
  /** Default: its buffers are copied unless they are marked. */
  mode?: Mode
}

/** @param leavesAtOnce The platform will clone it before any other code runs. */
export const encodeNote = (
  { topic, name = '', args, mode = 'copy' }: Note,
  encoding: Encoding,
  leavesAtOnce = false,
): Message =>
  encode([0, Kind.Note, topic, name, args.length], encoding, 'args', args, mode, leavesAtOnce)

/** Sends a note that has been written down, once the peer is ready. */
export const postNote = ({ channel }: Session, message: Message): void => {
  if (channel.isOpen) return channel.send(message)
  channel.whenOpen(() => {
    try {
      channel.send(message)
    } catch (error) {
      channel.report(error)
    }
  })
  if (isNode) channel.owner.sent?.(Kind.Note)
}

export const sendNote = (session: Session, note: Note): void => {
  const { rules, isOpen, canLend } = session.channel
  postNote(session, encodeNote(note, rules, isOpen && canLend))
}
