// What the other taskwire packages build on. It is no part of the public API and may change in any
// release, which is why they depend on one exact version of core.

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
export { isCallbackFailure } from './features/references/callback-failures.js'
export { releaseHooks } from './features/references/exports.js'
export { references } from './features/references/references.js'
export { relay } from './features/registered-types/relay.js'
export { streams } from './features/streams/streams.js'
export { unwatchAbort, watchAbort } from './kernel/abort.js'
export { type AsyncStorage, createAsyncStorage } from './kernel/async-storage.js'
export { builtinModule } from './kernel/builtin-module.js'
export { type Address, Call, type Destination, makeCall, type Rules } from './kernel/call.js'
export { invokeRequest, proxyWith } from './kernel/call-options.js'
export { isThenable, type TaskScheduler } from './kernel/callee.js'
export type { Caller } from './kernel/caller.js'
export { type Batcher, type Channel, closed, type Owner, postPacket } from './kernel/channel.js'
export { connectionOf, connectWith, sessionOf } from './kernel/connection.js'
export { clonesAtOnce, type EndpointEvent } from './kernel/endpoint.js'
export { asFailure, cloneError, malformed, messageOf } from './kernel/errors.js'
export { Fifo } from './kernel/fifo.js'
export { toBase64 } from './kernel/json.js'
export { natives } from './kernel/natives.js'
export {
  aBoolean,
  aCount,
  aDuration,
  aFunction,
  anObject,
  anyValue,
  aString,
  checkOptions,
  describeValue,
  LONGEST_TIMER_MS,
  type OptionRule,
  type OptionRules,
  oneOf,
} from './kernel/options.js'
export { isReachable, noSuchMethod, resolvePath } from './kernel/path.js'
export {
  type Deferred,
  defer,
  isObject,
  microtask,
  noop,
  sharedState,
  tagOf,
  warn,
} from './kernel/platform.js'
export {
  CallField,
  CallFlag,
  type CallKind,
  callHead,
  isPacket,
  Kind,
  type Packet,
  PIPELINE_DEPTH,
  ReferenceKind,
  SLOT_SHIFT,
  type Tape,
  TargetId,
} from './kernel/protocol.js'
export { createProxy } from './kernel/proxy.js'
export type { UnknownApi } from './kernel/remote-types.js'
export { createRules, type Feature, Session, type SessionOptions } from './kernel/session.js'
export { withoutOwnFrames } from './kernel/stacks.js'
export {
  ASYNC_DISPOSE,
  DISPOSE,
  type Path,
  PLACE,
  type Place,
  placeOf,
  type Target,
} from './kernel/target.js'
export type { Task } from './kernel/task.js'
export { guard, nextTurn, now, setRepeatingTimer, setTimer, sleep } from './kernel/timers.js'
export { Decoder } from './kernel/values/decoder.js'
export { Encoder } from './kernel/values/encoder.js'
export { isTrivial, type Message, type Mode, Urgency } from './kernel/values/message.js'
export { encodeReason } from './kernel/values/reason.js'
export { BaseEndpoint } from './transports/base-endpoint.js'
export { Packer } from './transports/bytes/pack.js'
export { Unpacker } from './transports/bytes/unpack.js'
export {
  aMessageSize,
  checkPackedLength,
  FRAME_MARK,
  HIGH_WATER_BYTES,
  MAX_BUFFERED_BYTES,
  MAX_MESSAGE_BYTES,
  packWithin,
  unpackWithin,
  unreadError,
} from './transports/bytes/untrusted.js'
export { holdLock, watchLock } from './transports/locks.js'
export { RingReader } from './transports/ring/ring-reader.js'
export { Spinner } from './transports/ring/spinner.js'
