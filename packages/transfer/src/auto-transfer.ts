const MOVABLE_CLASSES = new Set([
  'ArrayBuffer',
  'AudioData',
  'ImageBitmap',
  'MediaSourceHandle',
  'MessagePort',
  'MIDIAccess',
  'OffscreenCanvas',
  'ReadableStream',
  'RTCDataChannel',
  'TransformStream',
  'VideoFrame',
  'WebTransportReceiveStream',
  'WebTransportSendStream',
  'WritableStream',
])

const isNodePort = (value: object): boolean =>
  'hasRef' in value && value.constructor?.name === 'MessagePort'

/** With jsdom or happy-dom, the global class is missing or is a stand-in. */
const isPort = (value: object): boolean =>
  (typeof MessagePort === 'function' && value instanceof MessagePort) ||
  (typeof Document === 'function' && isNodePort(value))

const classOf = (value: object): string =>
  // Node's ports do not name their class.
  isPort(value) ? 'MessagePort' : Object.prototype.toString.call(value).slice(8, -1)

export const isNodeBuffer = (value: object): boolean =>
  !!(globalThis as { Buffer?: { isBuffer(value: unknown): boolean } }).Buffer?.isBuffer(value)

/**
 * The policy that moves whatever can move without surprise. A view moves only if it covers its
 * whole buffer. A Node Buffer never does: whether it owns its memory depends on its size, so
 * moving it would work in small tests and fail in production.
 */
export const autoTransfer = (value: object): boolean =>
  ArrayBuffer.isView(value)
    ? !isNodeBuffer(value) &&
      value.byteLength === value.buffer.byteLength &&
      autoTransfer(value.buffer)
    : MOVABLE_CLASSES.has(classOf(value))
