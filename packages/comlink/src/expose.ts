import { Kind } from '@taskwire/core/internal'
import type { Endpoint } from 'comlink'
import { createFacade, finalize } from './facade.js'
import { installHandlers } from './handlers.js'
import { type Envelope, envelopeOf, isMessage, Line, listen } from './line.js'
import { refusalOf } from './real-peer.js'

export const facadeOf = (subject: unknown): object => createFacade(subject, expose)

/**
 * Lets whoever calls `wrap` on the other end of `endpoint` use `subject`. By default the endpoint
 * is the global object, and every origin is allowed.
 *
 * @example
 * expose({ add: (a: number, b: number) => a + b })
 */
export const expose = (
  subject: unknown,
  endpoint: Endpoint = globalThis as unknown as Endpoint,
  allowedOrigins: (string | RegExp)[] = ['*'],
): void => {
  if (
    typeof endpoint?.addEventListener !== 'function' ||
    typeof endpoint.postMessage !== 'function'
  ) {
    throw new TypeError('expose() needs an endpoint here. On Node, pass nodeEndpoint(parentPort).')
  }
  installHandlers(facadeOf)
  const server = Math.random()
  const lines = new Map<unknown, Line>()
  let isReleased = false

  const isAllowed = (origin = ''): boolean =>
    allowedOrigins.some((allowed) =>
      allowed instanceof RegExp ? allowed.test(origin) : allowed === '*' || allowed === origin,
    )

  const release = (): void => {
    if (!isReleased) finalize(subject)
    isReleased = true
  }

  const accept = (client: number | undefined): Line => {
    const line = new Line(endpoint, { taskwireLine: 'to client', client, server })
    lines.set(client, line)
    line.session.callee.roots.push(facadeOf(subject), { release })
    line.session.channel.start()
    void line.session.channel.closed.promise.then(
      () => lines.delete(client) && isReleased && !lines.size && stop(),
    )
    return line
  }

  const stop = listen(endpoint, {
    message: (event) => {
      const envelope = envelopeOf(event)
      // Once it has a client of its own kind, such a request is for another server on the endpoint.
      const refusal = !lines.size && isAllowed(event.origin) && refusalOf(event)
      if (refusal) endpoint.postMessage(refusal)
      if (envelope?.taskwireLine !== 'to server' || (envelope.server ?? server) !== server) return
      if (!isAllowed(event.origin))
        return console.warn(`taskwire: ignored a call from the origin '${event.origin}'.`)
      const isNew = !lines.has(envelope.client) && !isReleased && envelope.tape?.[1] === Kind.Hello
      ;(isNew ? accept(envelope.client) : lines.get(envelope.client))?.receive(envelope)
    },
    messageerror: (event) => {
      if (isMessage(event) || !isAllowed(event.origin)) return
      for (const line of lines.values()) line.dispatch('messageerror')
    },
    close: (event) => {
      if (!isMessage(event)) for (const line of lines.values()) line.dispatch('close', event)
    },
  })
  // For clients that came first, and whose greeting no one heard.
  endpoint.postMessage({ taskwireLine: 'server is here', server } satisfies Envelope)
}
