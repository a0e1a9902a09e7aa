import type { Readable, Writable } from 'node:stream'
import { type Endpoint, type ErrorCode, TaskwireError } from '@taskwire/core'
import {
  closed,
  type Deferred,
  defer,
  Fifo,
  messageOf,
  microtask,
  setTimer,
} from '@taskwire/core/internal-helpers'
import { ByteEndpoint, FRAME_MARK, type Tape } from '@taskwire/core/internal-transports'
import { Framing } from './framing.js'

/** The limits of `streamEndpoint`. */
export interface StreamEndpointOptions {
  /** The largest message, either way. Default: 64 MiB. */
  maxMessageBytes?: number
  /** How much may wait for a peer that does not read, before it is dropped. Default: 256 MiB. */
  maxBufferedBytes?: number
}

interface ReadableLike {
  /** Gives each chunk that arrives. */
  on(event: 'data', listener: (chunk: Uint8Array) => void): unknown
  /** Lets the chunks flow. */
  resume(): unknown
}

interface WritableLike {
  /** Sends a chunk. */
  write(chunk: Uint8Array): boolean
  /** Ends this direction. */
  end(): unknown
}

/** A Node Duplex, such as a socket, or a Node stream for each direction. */
export type StreamTarget =
  | (ReadableLike & WritableLike)
  | {
      /** What the peer writes to, such as a child's `stdout`. */
      readable: ReadableLike | null
      /** What the peer reads, such as a child's `stdin`. */
      writable: WritableLike | null
    }

type Output = Writable & { setNoDelay?(noDelay: boolean): unknown }

/** A tape of one of these alone tells the peer why it is dropped, as a WebSocket's close code does. */
const FAULTS: readonly unknown[] = ['ERR_PROTOCOL', 'ERR_LIMIT']

/** A dead child's stdin breaks before its last replies are read. They are waited for this long. */
const LAST_WORDS_MS = 1000

/** After an orderly close, a slow peer has this long to read the rest and to end its half. */
const LINGER_MS = 30_000

class StreamEndpoint extends ByteEndpoint {
  readonly #input: Readable
  readonly #output: Output
  readonly #framing = new Framing({
    mark: FRAME_MARK,
    check: (header, length) => {
      checkMark(header)
      this.checkLength(length)
    },
  })
  readonly #arrived = new Fifo<Buffer>()
  /** There from a write that fills the stream until it has drained. */
  #drained: Deferred<void> | undefined
  #failure: unknown
  #hasStarted = false

  constructor(input: Readable, output: Output, options: StreamEndpointOptions) {
    super('streamEndpoint()', options)
    this.#input = input
    this.#output = output
  }

  start(): void {
    if (this.#hasStarted) throw new TypeError('A stream carries one connection. Open another.')
    this.#hasStarted = true
    const [input, output] = [this.#input, this.#output]
    const end = (): void => this.end(this.#explainClose())
    const endSoon = (): unknown => this.hasEnded || setTimer(end, LAST_WORDS_MS, false)
    const keepFailure = (error: unknown): void => {
      this.#failure ??= error
    }
    // Nagle's algorithm would hold a call back until the one before it is acknowledged.
    output.setNoDelay?.(true)
    input.on('error', keepFailure).on('error', end).on('end', end).on('close', end)
    output.on('error', keepFailure).on('error', endSoon).on('finish', endSoon).on('close', endSoon)
    output.on('drain', () => this.#resumeStreams())
    input.on('data', (chunk) => this.#receive(chunk)).resume()
    if (input.destroyed || input.readableEnded || !this.#canWrite) microtask(end)
  }

  protected get buffered(): number | undefined {
    return this.#canWrite ? this.#output.writableLength : undefined
  }

  protected write(bytes: Uint8Array): void {
    if (!this.#output.write(this.#framing.frame(bytes))) this.#drained ??= defer()
  }

  protected override drained(): Promise<void> | undefined {
    return this.#drained?.promise
  }

  protected override accept(tape: Tape): void {
    if (tape.length === 1 && FAULTS.includes(tape[0])) this.end(refusal(tape[0] as ErrorCode))
    else super.accept(tape)
  }

  get #canWrite(): boolean {
    return !this.#output.destroyed && !this.#output.writableEnded
  }

  /** A stream in memory may answer within a write, so frames are queued to keep their order. */
  #receive(chunk: unknown): void {
    if (this.hasEnded) return
    let fault: unknown
    try {
      this.#framing.read(asBuffer(chunk), (bytes) => this.#arrived.push(bytes))
    } catch (error) {
      fault = error
    }
    for (let bytes = this.#arrived.shift(); bytes; bytes = this.#arrived.shift())
      this.receive(bytes)
    if (fault) this.end(fault)
  }

  #resumeStreams(): void {
    this.#drained?.resolve()
    this.#drained = undefined
  }

  #explainClose(): TaskwireError {
    const failure = this.#failure ?? this.#input.errored
    return closed(`The stream closed${failure ? `: ${messageOf(failure)}` : '.'}`)
  }

  /** It reads on meanwhile: closing a socket that has unread bytes drops those not yet sent. */
  protected hangUp({ code }: TaskwireError): void {
    const [input, output] = [this.#input, this.#output]
    const isFault = FAULTS.includes(code)
    this.#resumeStreams()
    if (this.#canWrite) {
      if (isFault) output.write(this.#framing.frame(this.pack([code])))
      output.end()
    }
    const open = new Set([input, output].filter((stream) => !stream.destroyed))
    if (!open.size) return
    const destroy = (): void => {
      for (const stream of open) stream.destroy()
    }
    const cancel = setTimer(destroy, isFault ? LAST_WORDS_MS : LINGER_MS, false)
    for (const stream of open) {
      stream.once('close', () => open.delete(stream) && !open.size && cancel())
    }
  }
}

const refusal = (code: ErrorCode): TaskwireError =>
  new TaskwireError(
    code,
    code === 'ERR_LIMIT'
      ? 'The peer closed the stream at one of its limits. Give both ends the same maxMessageBytes, or raise its maxBufferedBytes if it sends much at once.'
      : 'The peer could not read the stream, and closed it. Write nothing else to it.',
  )

const checkMark = (header: Buffer): void => {
  if (FRAME_MARK.every((byte, index) => header[index] === byte)) return
  throw new TaskwireError(
    'ERR_PROTOCOL',
    `The stream brought ${JSON.stringify(header.toString('latin1'))}, which does not start a message. Use streamEndpoint() on both ends, and write nothing else to the stream: over stdio, log with console.error.`,
  )
}

const asBuffer = (chunk: unknown): Buffer => {
  if (ArrayBuffer.isView(chunk))
    return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength)
  throw new TaskwireError('ERR_PROTOCOL', 'The stream must give bytes. Do not set its encoding.')
}

/**
 * An endpoint over a stream of bytes: a TCP, TLS or Unix socket, open or still connecting, or a
 * process's stdio. The peer is not trusted. When the connection ends, the stream is ended.
 *
 * @example
 * net.createServer((socket) => connect(streamEndpoint(socket), { expose: api })).listen(path)
 * const { proxy } = connect(streamEndpoint(net.connect(path)))
 *
 * @example
 * connect(streamEndpoint({ readable: child.stdout, writable: child.stdin }))
 */
export const streamEndpoint = (
  duplex: StreamTarget,
  options: StreamEndpointOptions = {},
): Endpoint => {
  const given = Object(duplex) as Partial<Output> | { readable?: Readable; writable?: Output }
  const { readable, writable } = (
    'write' in given ? { readable: given, writable: given } : given
  ) as { readable?: Readable; writable?: Output }
  const methods = [readable?.on, readable?.resume, writable?.on, writable?.write]
  if (!readable || !writable || methods.some((method) => typeof method !== 'function')) {
    throw new TypeError(
      "streamEndpoint() takes a Node Duplex, such as a socket, or { readable, writable }, such as a child's stdout and stdin when its stdio is 'pipe'. Wrap web streams in Duplex.fromWeb().",
    )
  }
  if (readable.readableEncoding || writable.writableObjectMode) {
    throw new TypeError(
      'streamEndpoint() takes a stream of bytes. Do not set its encoding or objectMode.',
    )
  }
  return new StreamEndpoint(readable, writable, options)
}
