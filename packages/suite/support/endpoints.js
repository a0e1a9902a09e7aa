import { connect } from 'taskwire'
import { afterEach } from 'vitest'

const ports = []

afterEach(() => {
  for (const port of ports.splice(0)) port.close()
})

/** A real port behind an endpoint that can be watched. Like a Worker, it keeps nothing for later. */
class WatchedEndpoint {
  sent = []
  #listeners = []
  #port

  constructor(port) {
    this.#port = port
    ports.push(port)
    port.onmessage = (event) => this.dispatch('message', event)
  }

  get listenerCount() {
    return this.#listeners.length
  }

  postMessage(message, transfer) {
    this.sent.push(message)
    this.#port.postMessage(message, transfer)
  }

  addEventListener(type, listener) {
    this.#listeners.push({ type, listener })
  }

  removeEventListener(type, listener) {
    this.#listeners = this.#listeners.filter(
      (entry) => entry.type !== type || entry.listener !== listener,
    )
  }

  dispatch(type, event = {}) {
    for (const entry of this.#listeners) if (entry.type === type) entry.listener(event)
  }

  delivered() {
    return new Promise((resolve) => this.#port.addEventListener('message', resolve, { once: true }))
  }
}

export const createEndpoints = () => {
  const { port1, port2 } = new MessageChannel()
  return [new WatchedEndpoint(port1), new WatchedEndpoint(port2)]
}

/** Two ends in this thread: a server that exposes `api`, and a client. */
export const connectPair = (api, clientOptions, serverOptions) => {
  const endpoints = createEndpoints()
  const server = connect(endpoints[1], { expose: api, ...serverOptions })
  return { client: connect(endpoints[0], clientOptions), server, endpoints }
}

/** Two ends that turn each message into text and back, as a browser extension's ports do. */
export const createJsonEndpoints = () =>
  createEndpoints().map((endpoint) => {
    const post = endpoint.postMessage.bind(endpoint)
    endpoint.postMessage = (message) => post(JSON.parse(JSON.stringify(message)))
    return endpoint
  })
