import { ProxyWorker } from '../../../dist/browser/index.js'
import { CALLS, throughput } from '../measure.js'
import { wrap } from '../node_modules/comlink/dist/esm/comlink.mjs'

const LIBRARIES = {
  taskwire: () => new ProxyWorker('../workloads.js').proxy,
  Comlink: () => wrap(new Worker('comlink-worker.js', { type: 'module' })),
}

export const measure = (library, inFlight, call) =>
  throughput(CALLS[call](LIBRARIES[library]()), inFlight)
