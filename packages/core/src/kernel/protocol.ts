// The wire format, and nothing else. docs/protocol.md describes it.

export const PROTOCOL_VERSION = 1

/**
 * A flat list that holds messages and their values. A primitive stands for itself, an array is a
 * header that says how to read what follows, and any other object is carried by the platform.
 */
export type Tape = unknown[]

/** What is posted on an endpoint: one or more messages, each `length, kind, ...fields`. */
export interface Packet {
  taskwire: Tape
  /** A port on which a third party says when the sender is gone. */
  farewell?: unknown
}

export const isPacket = (data: unknown): data is Packet =>
  Array.isArray((data as Packet | null | undefined)?.taskwire)

export const enum Kind {
  /** `version, sessionId, isAnswer, isReady, lock, abilities?` */
  Hello,
  Ready,
  /** `id, target, path, flags, count, ...args, context?` */
  InvokeTask,
  /** As InvokeTask, with no arguments. */
  Read,
  /** As InvokeTask. */
  Construct,
  /** `id, value, microseconds?`: a `Pooled` call is told how long it ran. */
  Resolve,
  /** `id, reason, microseconds?` */
  Reject,
  /** `id`: the call was taken back before it started. */
  Skip,
  /** `id, reason` */
  Cancel,
  /** `topic, name, count, ...args` */
  Note,
  /** `id, count, wasCollected` */
  Release,
  /** `id, value?`: traffic of a signal or a port; without a value, its end. */
  Link,
  /** `sharedBuffer`: more slots for the states of calls. */
  Slots,
  /** A message from the receiver of this one could not be read. */
  Lost,
  Close,
  /** `id, reason`: the stream of that reference has failed. Needs `Ability.Failures`. */
  Fail,
  /** `id`: a `Pooled` call starts. It goes only to a pool that has asked for it. */
  Started,
}

/** What an end can receive. Its hello has the sum of them. */
export const enum Ability {
  Clone = 1,
  References = 2,
  Streams = 4,
  Links = 8,
  /** Over a port that carries only JSON, stand-ins for what JSON lacks. */
  Escapes = 16,
  Failures = 32,
  /** Those of an end whose hello names none. */
  Unannounced = References | Streams | Links,
}

export type CallKind = Kind.InvokeTask | Kind.Read | Kind.Construct

/** Where the fields of a call stand in its message. */
export const enum CallField {
  Kind = 1,
  Id,
  Target,
  Path,
  Flags,
}

export const enum CallFlag {
  /** It has a signal, a timeout or a context, so `currentTask()` must follow it. */
  Tracked = 1,
  /** It waits until a pool's `concurrency`, if any, has room, and its reply says how long it ran. */
  Pooled = 2,
  /** The path ends in `call` or `apply`, and the first argument could not be sent. */
  LostFirstArgument = 4,
  /** Many more are in flight, so its reply may share a packet with theirs. */
  Pipelined = 8,
}

/** With more calls than this in flight, they are `Pipelined`. */
export const PIPELINE_DEPTH = 32

/** The bits above the flags hold the number of the call's slot, plus one. */
export const SLOT_SHIFT = 4
export const FLAG_MASK = 15

export const enum TargetId {
  /** To a pool: a subtask. From a pool: a subtask for the API, which starts whatever else runs. */
  Pool = -2,
  /** The library's own methods, such as a worker's shutdown. */
  Service,
  /** What was exposed. References count up from here. */
  Api,
}

/** The first item of a header. */
export const enum Tag {
  /** Header `tag, ...keys`; a value for each key follows. */
  Shape,
  /** `count, ...(key, value)` */
  Dictionary,
  /** `length, ...values` */
  Array,
  /** `length, count, ...(key, value)`: an array with holes or named members. */
  SparseArray,
  /** `count, ...(key, value)` */
  Map,
  /** `count, ...values` */
  Set,
  /** `index` of an object earlier in the message. */
  Repeat,
  /** `type, buffer, byteOffset, length` */
  View,
  /** `className, name, message, custom, count, ...(key, isEnumerable, value)` */
  Error,
  /** `name, value`: a type that the library knows, such as Date. */
  Builtin,
  /** `name, value`: a type given to `registerType`. */
  Custom,
  /** `referenceKind, id, path` */
  Reference,
  /** `{ value }`: plain data that the platform has cloned. Needs `Ability.Clone`. */
  Clone,
  /** Never sent. A transport puts it in place of a buffer that it could not allocate. */
  Unbuilt,
}

export type Header = readonly [Tag, ...string[]]

/** A value that stays where it is and is reached over the connection. */
export const enum ReferenceKind {
  Function,
  Object,
  /** One of the receiver's own, on its way back. */
  Returned,
  /** Items that the receiver pulls. */
  Source,
  /** A place that the receiver writes to. */
  Sink,
  Signal,
  Port,
}

/** A call's tape up to the count of its arguments. Its id and target are filled in when it is sent. */
export const callHead = (path: readonly string[], flags = 0): Tape => [
  0,
  Kind.InvokeTask,
  0,
  0,
  path,
  flags,
]
