// What an endpoint is built from: packets, their bytes and the ring. See internal.ts.

export { clonesAtOnce, type EndpointEvent } from './kernel/endpoint.js'
export { toBase64 } from './kernel/json.js'
export { isPacket, Kind, type Packet, type Tape } from './kernel/protocol.js'
export { BaseEndpoint } from './transports/base-endpoint.js'
export { ByteEndpoint, FRAME_MARK } from './transports/bytes/byte-endpoint.js'
export { Packer } from './transports/bytes/pack.js'
export { Unpacker } from './transports/bytes/unpack.js'
export { holdLock } from './transports/locks.js'
export { RingReader } from './transports/ring/ring-reader.js'
export { Spinner } from './transports/ring/spinner.js'
export { watchLock } from './transports/watch-lock.js'
