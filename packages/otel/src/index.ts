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

/** The conventions want one of a few values, and have this one for all others. */
const typeOf = (error: unknown): string => {
  const { code, name } = Object(error)
  const type = name === 'TaskwireError' ? code : name
  return typeof type === 'string' ? type : '_OTHER'
}

/** Runs `action` in a new span, which is a child of the one in `parent`. */
const inSpan = (
  { path }: InterceptedCall,
  kind: SpanKind,
  parent: Context,
  action: (active: Context) => Promise<unknown>,
): Promise<unknown> => {
  // The conventions have renamed `rpc.system`, and dashboards may still read it.
  const attributes = { 'rpc.system.name': 'taskwire', 'rpc.system': 'taskwire', 'rpc.method': path }
  const span = trace
    .getTracer('taskwire')
    .startSpan(path || 'default', { kind, attributes }, parent)
  const active = trace.setSpan(parent, span)
  return context.with(active, async () => {
    try {
      return await action(active)
    } catch (error) {
      if (error instanceof Error) span.recordException(error)
      span.setAttribute('error.type', typeOf(error))
      span.setStatus({ code: SpanStatusCode.ERROR, message: (error as Error | undefined)?.message })
      throw error
    } finally {
      span.end()
    }
  })
}

/** A generator's body runs when it is read, which is after its call. */
const keepContext = (active: Context, result: unknown): unknown => {
  if (Object.prototype.toString.call(result) !== '[object AsyncGenerator]') return result
  const generator = result as AsyncGenerator
  for (const name of ['next', 'return'] as const) {
    const value = context.bind(active, generator[name].bind(generator))
    Object.defineProperty(generator, name, { value, writable: true, configurable: true })
  }
  return generator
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
  if (!trace.getSpanContext(parent)) return next()
  return inSpan(call, SpanKind.SERVER, parent, async (active) => keepContext(active, await next()))
}
