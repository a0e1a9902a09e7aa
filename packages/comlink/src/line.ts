import type { EndpointTraits } from '@taskwire/core'
import { ALL_FEATURES, Session } from '@taskwire/core/internal'
import { natives, noop } from '@taskwire/core/internal-helpers'
import {
  BaseEndpoint,
  clonesAtOnce,
  type EndpointEvent,
  type Packet,
  type Tape,
} from '@taskwire/core/internal-transports'
import type { Endpoint } from 'comlink'
import { toWire } from './handlers.js'

// Comlink lets any number of `wrap` and `expose` calls share an endpoint, as on a BroadcastChannel.
// A connection has two ends, so each pair gets a line of its own, and messages say whose they are.

export interface Envelope {
  taskwireLine: 'to server' | 'to client' | 'server is here'
  client?: number
  /** Absent until the client knows who serves it. */
  server?: number
  tape?: Tape
}

export const envelopeOf = ({ data }: EndpointEvent): Envelope | undefined =>
  (data as Envelope | null | undefined)?.taskwireLine ? (data as Envelope) : undefined

export class Line extends BaseEndpoint {
  readonly traits: EndpointTraits
  readonly clones: boolean
  readonly session: Session
  /** Its pending calls or open references have changed. */
  onChange = noop
  readonly #endpoint: Endpoint

  constructor(
    endpoint: Endpoint,
    readonly address: Envelope,
  ) {
    super()
    this.#endpoint = endpoint
    this.traits = { bytesOnly: (endpoint as { traits?: EndpointTraits }).traits?.bytesOnly }
    this.clones = clonesAtOnce(endpoint)
    this.session = new Session(this, ALL_FEATURES, {
      adaptResult: toWire,
      owner: { changed: () => this.onChange() },
    })
  }

  postMessage({ taskwire: tape }: Packet, transfer: object[] = []): void {
    this.#endpoint.postMessage({ ...this.address, tape }, transfer as Transferable[])
  }

  receive({ tape }: Envelope): void {
    this.dispatch('message', { data: { taskwire: tape } })
  }
}

type Listeners = Record<string, (event: EndpointEvent & { origin?: string }) => void>

/** Starts listening, and returns the function that stops. That also closes a port, as Comlink does. */
export const listen = (endpoint: Endpoint, listeners: Listeners): (() => void) => {
  const entries = Object.entries(listeners) as [string, () => void][]
  for (const [type, listener] of entries) endpoint.addEventListener(type, listener)
  endpoint.start?.()
  return () => {
    for (const [type, listener] of entries) endpoint.removeEventListener(type, listener)
    if (endpoint instanceof natives.MessagePort) endpoint.close()
  }
}

/** Some adapters, Comlink's own for Node among them, give messages to a listener of any type. */
export const isMessage = (event: EndpointEvent): boolean =>
  event.data !== undefined && event.data !== null
