import {
  asFailure,
  defer,
  isNode,
  LONGEST_TIMER_MS,
  noop,
  setTimer,
} from '@taskwire/core/internal-helpers'
import { LocalEndpoint } from '../../both/local-endpoint.js'
import type { startLocally } from '../../worker/local-worker.js'
import type { Loader } from '../../worker/types.js'
import type { BackendDriver } from './host.js'

/** The worker's half. */
interface LocalParts {
  startLocally: typeof startLocally
  loadLocally: Loader
}

/** Runs the worker in the calling thread: for debugging, and for hosts that have no workers. */
export const createLocalDriver = (loadParts: () => Promise<LocalParts>): BackendDriver => ({
  options: ['type', 'name'],
  spawn: () => {
    const [near, far] = LocalEndpoint.pair()
    const gone = defer<number>()
    // There is no thread to hold the process, so a timer stands in for one.
    let letGo = noop
    let isKilled = false
    const hold = (isHeld: boolean): void => {
      letGo()
      if (isNode && isHeld && !isKilled) letGo = setTimer(noop, LONGEST_TIMER_MS)
    }
    hold(true)
    near.opening = loadParts()
      .then(({ startLocally, loadLocally }) => {
        if (!isKilled) startLocally([near, far], gone.promise, loadLocally)
      })
      .catch((cause) =>
        near.dispatch('close', {
          reason: asFailure(cause, 'ERR_WORKER_EXIT', 'Its code did not load'),
        }),
      )
    void near.opening.then(() => {
      near.opening = undefined
    })
    return {
      backend: 'local',
      native: undefined,
      endpoint: near,
      label: 'local',
      gone: gone.promise,
      hold,
      // Its code cannot be stopped, but its tasks' signals abort and its streams end.
      kill: () => {
        far.enter(() => far.dispatch('close'))
        isKilled = true
        letGo()
        gone.resolve(0)
      },
    }
  },
})
