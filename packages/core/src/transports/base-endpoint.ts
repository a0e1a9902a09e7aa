import type { Endpoint, EndpointEvent } from '../kernel/endpoint.js'

type Listener = (event: EndpointEvent) => void

/** The listener half of an endpoint, for adapters to build on. */
export abstract class BaseEndpoint implements Endpoint {
  readonly #listeners = new Map<string, Listener[]>()

  abstract postMessage(message: unknown, transfer?: object[]): void

  /**
   * Vue leaves an object with a tag unwrapped. A wrapper would hide its private fields.
   * @internal
   */
  get [Symbol.toStringTag](): string {
    return 'Endpoint'
  }

  addEventListener(type: string, listener: Listener): void {
    this.#listeners.set(type, [...(this.#listeners.get(type) ?? []), listener])
  }

  removeEventListener(type: string, listener: Listener): void {
    const remaining = this.#listeners.get(type)?.filter((other) => other !== listener)
    if (remaining?.length) this.#listeners.set(type, remaining)
    else this.#listeners.delete(type)
  }

  dispatch(type: string, event: EndpointEvent = {}): void {
    for (const listener of this.#listeners.get(type) ?? []) listener(event)
  }

  /** Dispatches a `message` event. */
  readonly deliver = (data: unknown): void => {
    const event = { data }
    for (const listener of this.#listeners.get('message') ?? []) listener(event)
  }

  protected hasListeners(type: string): boolean {
    return this.#listeners.has(type)
  }
}
