import { TaskwireError } from '@taskwire/core'
import { Kind, references } from '@taskwire/core/internal'
import { natives, nextTurn, noop, setTimer } from '@taskwire/core/internal-helpers'
import type { EndpointEvent, Packet } from '@taskwire/core/internal-transports'
import type { Endpoint, Remote } from 'comlink'
import { facadeOf } from './expose.js'
import { installHandlers, toWire } from './handlers.js'
import { type Envelope, envelopeOf, isMessage, Line, listen } from './line.js'
import { createComlinkProxy, type Handle } from './proxy.js'
import { isProbeAnswer, PROBE, peerIsReal } from './real-peer.js'

/** While calls wait for a greeting, the peer is asked this often whether it is Comlink itself. */
const PROBE_MS = 250

class ClientLine extends Line {
  greeting: Packet | undefined

  override postMessage(packet: Packet, transfer?: object[]): void {
    this.greeting ??= packet
    super.postMessage(packet, transfer)
  }
}

/** One `wrap`: its line to whoever serves the endpoint now, and older ones that are still in use. */
class Client {
  current: ClientLine
  readonly #endpoint: Endpoint
  readonly #lines = new Map<unknown, ClientLine>()
  readonly #stop: () => void
  #isReleased = false
  #probeAnswers = 0

  constructor(endpoint: Endpoint) {
    this.#endpoint = endpoint
    this.#stop = listen(endpoint, {
      message: (event) => {
        if (isProbeAnswer(event)) this.#probeAnswers++
        this.#receive(envelopeOf(event))
      },
      messageerror: (event) => this.#tellAll('messageerror', event),
      close: (event) => this.#tellAll('close', event),
      error: (event) => {
        // After it has started, a browser's worker outlives its errors.
        if (isMessage(event) || this.current.session.channel.isOpen) return
        const why = (event as ErrorEvent).message ?? 'its script could not be loaded'
        this.#tellAll('close', {
          reason: new TaskwireError('ERR_WORKER_START', `The worker failed to start: ${why}`),
        })
      },
    })
    this.current = this.#dial()
  }

  release(): void {
    if (this.#isReleased) return
    this.#isReleased = true
    this.current.session.caller.invoke(Kind.InvokeTask, ['release'], []).catch(noop)
    for (const line of this.#lines.values()) this.#closeWhenUnused(line)
  }

  #dial(server?: number): ClientLine {
    const client = Math.random()
    const line = new ClientLine(this.#endpoint, { taskwireLine: 'to server', client, server })
    this.#lines.set(client, line)
    void line.session.channel.closed.promise.then(
      () => this.#lines.delete(client) && !this.#lines.size && this.#isReleased && this.#stop(),
    )
    line.session.channel.start()
    if (server === undefined) this.#probeUntilGreeted(line)
    return line
  }

  #probeUntilGreeted(line: Line): void {
    const { channel, caller } = line.session
    const probe = (): void => {
      if (channel.isOpen || channel.closeReason) return
      // Not at the first, since a server of our own kind may share the endpoint.
      if (this.#probeAnswers > 1) return channel.close(peerIsReal(), false)
      if (caller.pending) this.#endpoint.postMessage(PROBE)
      setTimer(probe, PROBE_MS, false)
    }
    setTimer(probe, PROBE_MS, false)
  }

  #receive(envelope: Envelope | undefined): void {
    if (envelope?.taskwireLine === 'server is here') return this.#meet(envelope.server)
    const line = envelope?.taskwireLine === 'to client' && this.#lines.get(envelope.client)
    if (!line) return
    line.address.server ??= envelope.server
    if (line.address.server === envelope.server) line.receive(envelope)
  }

  #meet(server: number | undefined): void {
    const old = this.current
    if (this.#isReleased || old.address.server === server) return
    if (old.address.server === undefined && !old.session.channel.closeReason)
      return old.postMessage(old.greeting as Packet)
    // A new server takes over. On anything but a broadcast, the old one has been reloaded away.
    this.current = this.#dial(server)
    if (this.#endpoint instanceof natives.BroadcastChannel) this.#closeWhenUnused(old)
    else old.dispatch('close')
  }

  /** Proxies that came over a line outlive the one that brought them, as Comlink's do. */
  #closeWhenUnused(line: Line): void {
    const { session } = line
    const { imports, exports } = session.use(references)
    const check = (): void => {
      if (session.caller.pending || imports.size || exports.size) return
      session.channel.close(new TaskwireError('ERR_RELEASED', 'This proxy has been released.'))
    }
    line.onChange = () => nextTurn(check)
    nextTurn(check)
  }

  #tellAll(type: string, event: EndpointEvent): void {
    if (!isMessage(event)) for (const line of this.#lines.values()) line.dispatch(type, event)
  }
}

const collector = new FinalizationRegistry<Client>((client) => client.release())

/**
 * A proxy for what the other end of `endpoint` exposes.
 *
 * @example
 * const api = wrap<Api>(new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }))
 * console.log(await api.add(1, 2))
 */
export const wrap = <Subject>(endpoint: Endpoint, target?: object): Remote<Subject> => {
  if (typeof endpoint?.addEventListener !== 'function') {
    throw new TypeError('wrap() takes an endpoint. On Node, pass nodeEndpoint(worker).')
  }
  installHandlers(facadeOf)
  const client = new Client(endpoint)
  const handle: Handle = {
    target: () => client.current.session.caller,
    release: () => client.release(),
    toWire,
  }
  collector.register(handle, client)
  return createComlinkProxy(handle, target) as Remote<Subject>
}
