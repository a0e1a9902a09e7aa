import { batching } from './features/batching/batching.js'
import { cancellation } from './features/cancellation/cancellation.js'
import { links } from './features/links/links.js'
import { notes } from './features/notes/notes.js'
import { references } from './features/references/references.js'
import { streams } from './features/streams/streams.js'
import { type Connection, type ConnectOptions, connectWith } from './kernel/connection.js'
import type { Endpoint } from './kernel/endpoint.js'
import type { UnknownApi } from './kernel/remote-types.js'
import type { Feature } from './kernel/session.js'

export const ALL_FEATURES: readonly Feature[] = [
  batching,
  notes,
  cancellation,
  references,
  links,
  streams,
]

/** Connects to whoever calls `connect` on the other end of `endpoint`, before or after. */
export const connect = <Api = UnknownApi>(
  endpoint: Endpoint,
  options: ConnectOptions = {},
): Connection<Api> => connectWith(ALL_FEATURES, endpoint, options)
