import type { Session } from '@taskwire/core/internal'
import { tell } from '../both/messages.js'
import { type LastOutput, type Start, Topic } from '../both/topics.js'
import type { WorkerScope } from './types.js'

/** Sends what the worker prints over its connection, in order with the replies. */
export const sendOutput = (session: Session, scope: WorkerScope, start: Start): void => {
  for (const name of start.forwardedOutput) {
    const print = (chunk: unknown): void => {
      if (!session.channel.closeReason) return tell(session, Topic.Output, name, chunk)
      const last: LastOutput = { lastOutput: { name, chunk } }
      scope.endpoint.postMessage({ taskwire: [], ...last })
    }
    scope.forwardOutput?.(name, print, start.terminals?.[name])
  }
}
