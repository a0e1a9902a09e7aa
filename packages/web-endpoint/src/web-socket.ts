import { type Endpoint, type ErrorCode, TaskwireError } from '@taskwire/core'
import { microtask, setTimer } from '@taskwire/core/internal-helpers'
import { ByteEndpoint, type EndpointEvent, FRAME_MARK } from '@taskwire/core/internal-transports'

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

class WebSocketEndpoint extends ByteEndpoint {
  readonly #socket: WebSocketLike
  readonly #untilOpen: Uint8Array<ArrayBuffer>[] = []
  #draining: Promise<void> | undefined
  #failure: unknown
  #stopWaiting: (() => void) | undefined

  constructor(socket: WebSocketLike, options: WebSocketEndpointOptions) {
    super('webSocketEndpoint()', options)
    this.#socket = socket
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
      if (!this.hasEnded)
        this.#stopWaiting ??= setTimer(() => this.end(this.#explainClose()), CLOSE_MS)
    })
    socket.addEventListener('close', ({ code }) => this.end(this.#explainClose(code)))
    if (socket.readyState > ReadyState.Open) microtask(() => this.end(this.#explainClose()))
  }

  protected get buffered(): number | undefined {
    return this.#socket.readyState > ReadyState.Open ? undefined : this.#socket.bufferedAmount
  }

  protected write(packed: Uint8Array): void {
    const socket = this.#socket
    const frame = new Uint8Array(FRAME_MARK.length + packed.length)
    frame.set(FRAME_MARK)
    frame.set(packed, FRAME_MARK.length)
    if (socket.readyState === ReadyState.Connecting) this.#untilOpen.push(frame)
    else socket.send(frame)
  }

  #receive({ data }: EndpointEvent): void {
    if (typeof data === 'string') return
    const frame = new Uint8Array(data as ArrayBuffer)
    if (FRAME_MARK.every((byte, index) => frame[index] === byte)) {
      this.receive(frame.subarray(FRAME_MARK.length))
    }
  }

  protected override drained(): Promise<void> {
    this.#draining ??= new Promise((resolve) => {
      const check = (): unknown => {
        if (this.isCongested) return setTimer(check, DRAIN_CHECK_MS)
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

  protected hangUp({ code }: TaskwireError): void {
    this.#stopWaiting?.()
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
  return new WebSocketEndpoint(socket, options)
}
