import { Cluster, type Interceptor, onCall, type ProxyWorker } from 'taskwire'
import { traceIncoming, traceOutgoing } from 'taskwire/otel'
import { type Equal, expectType } from './expect-type.js'
import type * as Api from './worker-api.js'

const log: Interceptor = (call, next) => {
  expectType<Equal<typeof call.path, string>>()
  // @ts-expect-error: a call cannot be sent elsewhere
  call.path = 'other'
  return next()
}
onCall(traceIncoming)
const cluster = new Cluster<typeof Api>('worker.js', { intercept: [traceOutgoing, log] })
const [{ worker }] = cluster.calls()
expectType<Equal<typeof worker, ProxyWorker<typeof Api> | undefined>>()
