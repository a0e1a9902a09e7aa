import { remote } from '@taskwire/core'
import {
  ALL_FEATURES,
  createProxy,
  Kind,
  notes,
  placeOf,
  releaseHooks,
  Session,
  type Target,
  TargetId,
  type UnknownApi,
} from '@taskwire/core/internal'
import { isObject, nextTurn, noop } from '@taskwire/core/internal-helpers'
import type { EndpointEvent } from '@taskwire/core/internal-transports'
import { EVENT_TOPIC, sendEvent } from '@taskwire/events/internal'
import { autoTransfer, findTransferables } from '@taskwire/transfer'
import type { WorkerOptions } from '@taskwire/worker'
import {
  EachService,
  type Host,
  LocalEndpoint,
  type PreparedSource,
  type Source,
  serveEach,
  setDeadline,
  Topic,
  type WorkerFactory,
} from '@taskwire/worker/internal'
import * as Comlink from 'comlink'

/** Comlink has no handshake, and loses what is sent too early. So it is asked until it answers. */
const PROBE_INTERVAL_MS = 50

const toComlink = (value: unknown, host: Host): unknown => {
  if (typeof value === 'function')
    return Comlink.proxy((...args: unknown[]) =>
      value(...args.map((argument) => fromReal(argument, host))),
    )
  if (placeOf(value)) {
    return new Proxy(
      {},
      { get: (_, key) => key === Comlink.proxyMarker || Reflect.get(value as object, key) },
    )
  }
  // These are this side's own copies by now, so moving them on costs the caller nothing.
  return isObject(value) && host.backend !== 'process'
    ? Comlink.transfer(value, findTransferables(value))
    : value
}

/** Only a Comlink proxy can arrive as a function. */
const fromReal = (value: UnknownApi, host: Host): unknown => {
  if (typeof value !== 'function') return value
  const object = remote(createProxy(forwardTo(value, host)) as object)
  releaseHooks.set(object, () => value[Comlink.releaseProxy]())
  return object
}

const forwardTo = (root: UnknownApi, host: Host, isCallable = false): Target => ({
  isCallable,
  invoke: async (kind, path, args) => {
    const member = path.reduce((node, key) => node[key], root)
    const list = args.map((argument) => toComlink(argument, host))
    const outcome =
      kind === Kind.Read ? member : kind === Kind.Construct ? new member(...list) : member(...list)
    return fromReal(await outcome, host)
  },
})

/** Puts an interpreter in this thread, between taskwire's protocol and the worker's Comlink. */
const adapt = (host: Host, options: WorkerOptions): Host => {
  for (const name of ['workerData', 'expose'] as const) {
    if (options[name] === undefined) continue
    host.kill()
    throw new TypeError(`A Comlink worker cannot honour the option "${name}". Pass that in a call.`)
  }
  const [near, far] = LocalEndpoint.pair()
  const real: UnknownApi = Comlink.wrap(host.endpoint as Comlink.Endpoint)
  const session = new Session(far, ALL_FEATURES, {
    isLoading: true,
    transfer: autoTransfer,
    maxDepth: options.maxDepth,
  })
  const refuse = (): void =>
    sendEvent(session, 'error', [
      new TypeError('A Comlink worker takes no events or raw messages. Call a method.'),
    ])
  session.callee.roots.push(createProxy(forwardTo(real, host, true)) as object)
  const each = new EachService(session)
  session.callee.targets.set(TargetId.Service, {
    ...serveEach(() => each),
    ping: noop,
    close: noop,
  })
  session.use(notes).set(EVENT_TOPIC, refuse).set(Topic.Message, refuse)
  session.channel.start()

  let cancelProbe = noop
  const answered = (): void => {
    cancelProbe()
    session.channel.announceReady()
  }
  const probe = (): void => {
    real.taskwireProbe.then(answered, answered)
    cancelProbe = setDeadline(PROBE_INTERVAL_MS, probe)
  }
  probe()

  void session.channel.closed.promise.then(() => {
    cancelProbe()
    host.kill()
  })
  host.endpoint.addEventListener('close', (event: EndpointEvent) => {
    cancelProbe()
    // Behind the answers that are still being interpreted.
    nextTurn(() => nextTurn(() => near.dispatch('close', event)))
  })
  // Its output is not ours to forward: taskwire does not run in it.
  return { ...host, endpoint: near, output: undefined }
}

/** A source for ProxyWorker and Cluster: an unchanged worker that was written with Comlink itself. */
export const fromComlink = <Api = UnknownApi>(factory: WorkerFactory): PreparedSource<Api> => {
  if (typeof factory !== 'function') {
    throw new TypeError(
      'fromComlink() takes a function that makes the worker: () => new Worker(...).',
    )
  }
  return { '~source': { factory, adapt } satisfies Source }
}
