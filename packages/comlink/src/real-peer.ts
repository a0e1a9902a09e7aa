// This package has Comlink's API and its own wire format. A peer that runs Comlink itself would
// ignore it for ever, so each side tells the other what it is in Comlink's format.

import { TaskwireError } from '@taskwire/core'
import type { EndpointEvent } from '@taskwire/core/internal-transports'

const PROBE_ID = 'taskwire-probe'

/** Comlink's `expose` answers this. */
export const PROBE = { id: PROBE_ID, type: 'GET', path: ['taskwireProbe'] }

interface RealMessage {
  id?: unknown
  type?: string
}

export const isProbeAnswer = ({ data }: EndpointEvent): boolean =>
  (data as RealMessage | undefined)?.id === PROBE_ID && (data as RealMessage).type !== PROBE.type

export const peerIsReal = (): TaskwireError =>
  new TaskwireError(
    'ERR_PROTOCOL',
    'The other end runs Comlink itself. Import taskwire/comlink on both ends, or drive an unchanged worker with fromComlink().',
  )

/** For a request from Comlink's `wrap`, the reply that makes it throw. */
export const refusalOf = ({ data }: EndpointEvent): object | undefined => {
  const { id, type = '' } = Object(data) as RealMessage
  if (!id || id === PROBE_ID || !/^(GET|SET|APPLY|CONSTRUCT|ENDPOINT|RELEASE)$/.test(type)) return
  const message =
    'The other end runs taskwire/comlink, which Comlink itself cannot call. Import taskwire/comlink on both ends.'
  return { id, type: 'HANDLER', name: 'throw', value: { isError: true, value: { message } } }
}
