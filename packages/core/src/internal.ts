// Sessions, calls and features, for the packages that make workers and pools.
// Like the two entries beside it, this is no part of the public API and may change in any release,
// which is why the other packages depend on one exact version of core.

export { ALL_FEATURES } from './connect.js'
export { batching } from './features/batching/batching.js'
export {
  CALL_OPTION_RULES,
  cancellation,
  startTimer,
  timedOut,
} from './features/cancellation/cancellation.js'
export { provideCurrentTask, runningTask } from './features/cancellation/current-task.js'
export { SlotState, type Slots } from './features/cancellation/slots.js'
export {
  INTERCEPTORS_RULE,
  interceptIncoming,
  interceptOutgoing,
} from './features/interceptors/interceptors.js'
export { links } from './features/links/links.js'
export { encodeNote, notes, postNote, sendNote } from './features/notes/notes.js'
export { watchCallbackFailures } from './features/references/callback-failures.js'
export { keepContexts } from './features/references/contexts.js'
export { releaseHooks } from './features/references/exports.js'
export type { Reference } from './features/references/reference.js'
export { references } from './features/references/references.js'
export { relay } from './features/registered-types/relay.js'
export { countCleanUps } from './features/streams/source-server.js'
export { streams } from './features/streams/streams.js'
export { type Address, Call, type Destination, makeCall, type Rules } from './kernel/call.js'
export { type Calls, callsTo } from './kernel/call-options.js'
export { isThenable, type TaskScheduler } from './kernel/callee.js'
export type { Caller } from './kernel/caller.js'
export { type Batcher, type Channel, type Owner, postPacket } from './kernel/channel.js'
export { connectWith, sessionOf } from './kernel/connection.js'
export { Failure, ItemDecoder, readRepliesByItem } from './kernel/items.js'
export { isReachable, noSuchMethod, resolvePath } from './kernel/path.js'
export {
  CallField,
  CallFlag,
  type CallKind,
  callHead,
  Kind,
  PIPELINE_DEPTH,
  ReferenceKind,
  SLOT_SHIFT,
  TargetId,
} from './kernel/protocol.js'
export { createProxy } from './kernel/proxy.js'
export type { UnknownApi } from './kernel/remote-types.js'
export { createRules, type Feature, Session, type SessionOptions } from './kernel/session.js'
export { withoutOwnFrames } from './kernel/stacks.js'
export { type Path, PLACE, type Place, placeOf, type Target } from './kernel/target.js'
export { HEADERS_KEY, type Task } from './kernel/task.js'
export { Batch, replyBatch } from './kernel/values/batch.js'
export { Decoder } from './kernel/values/decoder.js'
export { Encoder, encode } from './kernel/values/encoder.js'
export { discard, type Message, Urgency } from './kernel/values/message.js'
