import { EventEmitter } from 'eventemitter3'

// Under symbols, so that JavaScript's users neither reach these nor override them by chance.
export const SEND = Symbol('send')
export const EMIT_HERE = Symbol('emitHere')
export const EMIT_THROUGH = Symbol('emitThrough')
export const LISTENERS_CHANGED = Symbol('listenersChanged')

/** Each event's name, with the arguments of its listeners. */
export type EventMap<Events> = { [Name in keyof Events]: unknown[] }

/** The events of an emitter whose type was not given: any name, with any arguments. */
// biome-ignore lint/suspicious/noExplicitAny: that is its meaning
export type AnyEvents = Record<string, any[]>

type NameOf<Events> = Extract<keyof Events, string>
type Listener<Args> = (...args: Extract<Args, unknown[]>) => unknown

/** eventemitter3, with its types narrowed to events that can cross. */
interface TypedEmitter<Events> {
  /** Adds a listener for an event, from either side. `context` becomes its `this`. */
  on<Name extends NameOf<Events>>(
    name: Name,
    listener: Listener<Events[Name]>,
    context?: unknown,
  ): this
  /** Adds a listener that is removed when it first runs. */
  once<Name extends NameOf<Events>>(
    name: Name,
    listener: Listener<Events[Name]>,
    context?: unknown,
  ): this
  /** Removes a listener. Without one, it removes all of this side's listeners for the event. */
  off<Name extends NameOf<Events>>(
    name: Name,
    listener?: Listener<Events[Name]>,
    context?: unknown,
  ): this
  /** Another name for `on`. */
  addListener: this['on']
  /** Another name for `off`. */
  removeListener: this['off']
  /** Removes this side's listeners for one event or, without a name, for all. */
  removeAllListeners(name?: NameOf<Events>): this
  /** Lists this side's listeners for an event. */
  listeners<Name extends NameOf<Events>>(name: Name): Listener<Events[Name]>[]
  /** Counts this side's listeners for an event. */
  listenerCount(name: NameOf<Events>): number
  /** Lists the events that have listeners on this side. */
  eventNames(): NameOf<Events>[]
}

interface Entry {
  fn(...args: unknown[]): unknown
  context: unknown
  once: boolean
}

const Base = EventEmitter as unknown as new <Events>() => TypedEmitter<Events>

/** An emitter whose `emit` also runs the listeners on the other side. */
export abstract class MirroredEmitter<Events = AnyEvents> extends Base<Events> {
  /** Runs the listeners of both sides, once each. Returns whether this side had any. */
  emit<Name extends NameOf<Events>>(
    name: Name,
    ...args: Extract<Events[Name], unknown[]>
  ): boolean {
    if (typeof name !== 'string') throw new TypeError("An event's name must be a string.")
    // First, so that both sides see one order, and an event that cannot cross reaches neither.
    this[SEND](name, args)
    return this[EMIT_HERE](name, ...args)
  }

  /**
   * Vue leaves an object with a tag unwrapped. A wrapper would hide its private fields.
   * @internal
   */
  get [Symbol.toStringTag](): string {
    return this.constructor.name
  }

  protected abstract [SEND](name: string, args: unknown[]): void

  protected [EMIT_HERE](name: string, ...args: unknown[]): boolean {
    return EventEmitter.prototype.emit.call(this, name, ...args)
  }

  /** Runs this side's listeners as `EMIT_HERE` does, but through `run`, which sees their results. */
  protected [EMIT_THROUGH](
    name: string,
    run: (listener: () => unknown) => void,
    ...args: unknown[]
  ): void {
    // eventemitter3 has no other way to a listener's context, or to whether it is for once.
    const entries = (this as unknown as { _events: Record<string, Entry | Entry[]> })._events[name]
    for (const { fn, context, once } of [entries ?? []].flat()) {
      if (once) Reflect.apply(this.removeListener, this, [name, fn, undefined, true])
      run(() => fn.apply(context, args))
    }
  }

  protected [LISTENERS_CHANGED](): void {}

  static {
    const methods = ['on', 'addListener', 'once', 'off', 'removeListener', 'removeAllListeners']
    const inherited = EventEmitter.prototype as unknown as Record<string, () => unknown>
    for (const name of methods) {
      Object.defineProperty(MirroredEmitter.prototype, name, {
        writable: true,
        configurable: true,
        value(this: MirroredEmitter, ...args: []) {
          inherited[name].apply(this, args)
          this[LISTENERS_CHANGED]()
          return this
        },
      })
    }
  }
}
