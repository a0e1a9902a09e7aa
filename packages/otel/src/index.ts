import {
  type Context,
  context,
  propagation,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
} from '@opentelemetry/api'
import type { InterceptedCall, Interceptor } from '@taskwire/core'

/** Runs `action` in a new span, which is a child of the one in `parent`. */
const inSpan = (
  { path }: InterceptedCall,
  kind: SpanKind,
  parent: Context,
  action: (active: Context) => Promise<unknown>,
): Promise<unknown> => {
  const attributes = { 'rpc.system': 'taskwire', 'rpc.method': path }
  const span = trace
    .getTracer('taskwire')
    .startSpan(path || 'default', { kind, attributes }, parent)
  const active = trace.setSpan(parent, span)
  return context.with(active, async () => {
    try {
      return await action(active)
    } catch (error) {
      if (error instanceof Error) span.recordException(error)
      span.setStatus({ code: SpanStatusCode.ERROR, message: (error as Error | undefined)?.message })
      throw error
    } finally {
      span.end()
    }
  })
}

/**
 * For the option `intercept`: gives each call a client span, and sends the trace along with it.
 *
 * @example
 * new Cluster(url, { intercept: traceOutgoing })
 */
export const traceOutgoing: Interceptor = (call, next) =>
  inSpan(call, SpanKind.CLIENT, context.active(), (active) => {
    propagation.inject(active, call.headers)
    return next()
  })

/**
 * For `onCall`: runs each call that brings a trace in a server span, as a child of the caller's.
 *
 * @example
 * onCall(traceIncoming)
 */
export const traceIncoming: Interceptor = (call, next) => {
  const parent = propagation.extract(ROOT_CONTEXT, call.headers)
  return trace.getSpanContext(parent) ? inSpan(call, SpanKind.SERVER, parent, next) : next()
}
