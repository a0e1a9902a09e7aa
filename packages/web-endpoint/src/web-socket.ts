import { type Endpoint, type EndpointTraits, type ErrorCode, TaskwireError } from '@taskwire/core'
import {
  aCount,
  aMessageSize,
  BaseEndpoint,
  checkOptions,
  type EndpointEvent,
  FRAME_MARK,
  HIGH_WATER_BYTES,
  MAX_BUFFERED_BYTES,
  MAX_MESSAGE_BYTES,
  microtask,
  type Packet,
  packWithin,
  setTimer,
  unpackWithin,
  unreadError,
} from '@taskwire/core/internal'

/** The options of `webSocketEndpoint`. */
export interface WebSocketEndpointOptions {
  /** The largest message, either way. Default: 64 MiB. */
  maxMessageBytes?: number
  /** How much may wait for a peer that does not read, before it is dropped. Default: 256 MiB. */
  maxBufferedBytes?: number
}

/** The platform's WebSocket, or that of the `ws` package. */
export interface WebSocketLike extends Pick<Endpoint, 'addEventListener'> {
  /** It is 0 while the socket connects, 1 while it is open, and more once it is closing. */
  readonly readyState: number
  /** How many bytes wait to be sent. */
  readonly bufferedAmount: number
  /** The form in which frames arrive. The endpoint sets it to `'arraybuffer'`. */
  binaryType: string
  /** Sends one binary frame. */
  send(data: Uint8Array<ArrayBuffer>): void
  /** Closes the socket. */
  close(code?: number): void
}

const enum ReadyState {
  Connecting,
  Open,
}

/** A browser may only send codes from 3000 up, so these are the standard ones plus 3000. */
const CLOSE_CODES: Partial<Record<ErrorCode, number>> = { ERR_PROTOCOL: 4002, ERR_LIMIT: 4009 }
const NORMAL_CLOSURE = 1000

/** A WebSocket has no event for the draining of its buffer. */
const DRAIN_CHECK_MS = 10

/** After an error, the close event that has the code is waited for. Some platforms never fire it. */
const CLOSE_MS = 250

class WebSocketEndpoint extends BaseEndpoint {
  readonly traits: EndpointTraits
  readonly #socket: WebSocketLike
  readonly #maxMessageBytes: number
  readonly #maxBufferedBytes: number
  readonly #untilOpen: Uint8Array<ArrayBuffer>[] = []
  #draining: Promise<void> | undefined
  #failure: unknown
  #stopWaiting: (() => void) | undefined
  #hasEnded = false

  constructor(
    socket: WebSocketLike,
    {
      maxMessageBytes = MAX_MESSAGE_BYTES,
      maxBufferedBytes = MAX_BUFFERED_BYTES,
    }: WebSocketEndpointOptions,
  ) {
    super()
    this.#socket = socket
    this.#maxMessageBytes = maxMessageBytes
    this.#maxBufferedBytes = maxBufferedBytes
    this.traits = {
      bytesOnly: true,
      untrusted: true,
      maxMessageBytes,
      congestion: () => this.#congestion(),
      release: (reason) => this.#hangUp(reason as TaskwireError),
    }
  }

  start(): void {
    const socket = this.#socket
    socket.binaryType = 'arraybuffer'
    socket.addEventListener('open', () => {
      for (const frame of this.#untilOpen.splice(0)) socket.send(frame)
    })
    socket.addEventListener('message', (event) => this.#receive(event))
    // Without a listener, `ws` would throw it at the process.
    socket.addEventListener('error', ({ error }) => {
      this.#failure = error
      if (!this.#hasEnded)
        this.#stopWaiting ??= setTimer(() => this.#end(this.#explainClose()), CLOSE_MS)
    })
    socket.addEventListener('close', ({ code }) => this.#end(this.#explainClose(code)))
    if (socket.readyState > ReadyState.Open) microtask(() => this.#end(this.#explainClose()))
  }

  postMessage({ taskwire: tape }: Packet): void {
    const socket = this.#socket
    if (this.#hasEnded || socket.readyState > ReadyState.Open) return
    const packed = packWithin(tape, this.#maxMessageBytes)
    if (socket.bufferedAmount > this.#maxBufferedBytes) {
      this.#end(unreadError(this.#maxBufferedBytes))
      return
    }
    const frame = new Uint8Array(FRAME_MARK.length + packed.length)
    frame.set(FRAME_MARK)
    frame.set(packed, FRAME_MARK.length)
    if (socket.readyState === ReadyState.Connecting) this.#untilOpen.push(frame)
    else socket.send(frame)
  }

  #receive({ data }: EndpointEvent): void {
    if (this.#hasEnded || typeof data === 'string') return
    const frame = new Uint8Array(data as ArrayBuffer)
    if (FRAME_MARK.some((byte, index) => frame[index] !== byte)) return
    let taskwire: unknown[]
    try {
      taskwire = unpackWithin(frame.subarray(FRAME_MARK.length), this.#maxMessageBytes)
    } catch (error) {
      return this.#end(error)
    }
    this.dispatch('message', { data: { taskwire } })
  }

  #congestion(): Promise<void> | undefined {
    const isCongested = (): boolean =>
      !this.#hasEnded && this.#socket.bufferedAmount > HIGH_WATER_BYTES
    if (!isCongested()) return undefined
    this.#draining ??= new Promise((resolve) => {
      const check = (): unknown => {
        if (isCongested()) return setTimer(check, DRAIN_CHECK_MS)
        this.#draining = undefined
        resolve()
      }
      check()
    })
    return this.#draining
  }

  #explainClose(code?: number): TaskwireError {
    const known = Object.entries(CLOSE_CODES).find(
      ([, ours]) => code === ours || code === ours - 3000,
    )
    const why = this.#failure instanceof Error ? `: ${this.#failure.message}` : '.'
    return new TaskwireError(
      (known?.[0] ?? 'ERR_CLOSED') as ErrorCode,
      `The socket closed${code ? ` with code ${code}` : ''}${why}`,
    )
  }

  #end(reason: unknown): void {
    this.#stopWaiting?.()
    this.#hasEnded = true
    this.dispatch('close', { reason })
  }

  #hangUp({ code }: TaskwireError): void {
    this.#hasEnded = true
    this.#socket.close(CLOSE_CODES[code] ?? NORMAL_CLOSURE)
  }
}

/**
 * An endpoint over a WebSocket, open or still connecting. The peer is not trusted. When the
 * connection ends, the socket is closed.
 *
 * @example
 * const { proxy } = connect(webSocketEndpoint(new WebSocket('wss://example.com/api')))
 */
export const webSocketEndpoint = (
  socket: WebSocketLike,
  options: WebSocketEndpointOptions = {},
): Endpoint => {
  if (typeof socket?.send !== 'function' || typeof socket.addEventListener !== 'function') {
    throw new TypeError(
      'webSocketEndpoint() takes a WebSocket, as in webSocketEndpoint(new WebSocket(url)).',
    )
  }
  checkOptions('webSocketEndpoint()', options, {
    maxMessageBytes: aMessageSize,
    maxBufferedBytes: aCount(0),
  })
  return new WebSocketEndpoint(socket, options)
}
