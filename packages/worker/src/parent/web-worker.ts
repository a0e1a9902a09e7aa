import type { UnknownApi } from '@taskwire/core/internal'
import { messageOf, microtask, noop } from '@taskwire/core/internal-helpers'
import { postRaw, type TransferList } from '../both/messages.js'
import type { Entry, Style } from '../both/topics.js'
import { createMessageEvent } from '../worker/node-message-events.js'
import { HAND_OVER, type Host } from './backends/host.js'
import { type Plan, planWorker } from './backends/plan.js'
import { BACKEND_RULE, PLATFORM_RULES, type StartOptions } from './options.js'
import { Supervisor } from './supervisor.js'

type Options = Pick<
  StartOptions,
  | 'backend'
  | 'type'
  | 'name'
  | 'credentials'
  | 'env'
  | 'cwd'
  | 'argv'
  | 'execArgv'
  | 'resourceLimits'
>

interface WorkerEventMap {
  message: Event & {
    /** What the worker posted. */
    readonly data: UnknownApi
    /** The ports that moved with the message. */
    readonly ports: readonly UnknownApi[]
  }
  error: Event & {
    /** The error's message. */
    readonly message: string
    /** What was thrown. */
    readonly error: unknown
  }
}

type Handler<Type extends keyof WorkerEventMap> = (event: WorkerEventMap[Type]) => unknown
type ListenerOptions = Parameters<EventTarget['addEventListener']>[2]

const { stdin, stdout, stderr, ...PLATFORM } = PLATFORM_RULES

/** The browser's Worker class, over a thread or a process. In a browser this is the native one. */
export class Worker extends EventTarget {
  /** Called with each message that the worker posts. */
  onmessage: Handler<'message'> | null = null
  /** Called when the worker fails to load, or has an uncaught error. */
  onerror: Handler<'error'> | null = null
  readonly #plan: Plan
  #supervisor: Supervisor | undefined
  #handedOver: Host | undefined
  #isHeard = false

  constructor(url: string | URL, { credentials, ...options }: Options = {}) {
    super()
    if (typeof url === 'function') throw new TypeError('Worker takes the path or URL of a script.')
    this.#plan = planWorker('Worker', url, options, { ...PLATFORM, backend: BACKEND_RULE })
    // A ProxyWorker whose factory this is takes it over before then.
    microtask(() => this.#start())
  }

  /** Sends a message to the worker. Only what `transfer` lists moves. */
  postMessage(data: unknown, transfer?: TransferList): void {
    const session = this.#start()?.session
    // As in a browser, a message to a worker that has ended is dropped.
    if (session && !session.channel.closeReason) postRaw(session, data, transfer)
  }

  /** Stops the worker now. */
  terminate(): void {
    this.#handedOver?.kill()
    void this.#start()?.terminate()
  }

  /** Lets the process exit while the worker lives. Node only. */
  unref(): void {
    const lifetime = this.#start()?.lifetime
    if (lifetime) lifetime.mode = 'unref'
    lifetime?.update()
  }

  override addEventListener<Type extends keyof WorkerEventMap>(
    type: Type,
    listener: Handler<Type>,
    options?: ListenerOptions,
  ): void
  override addEventListener(...args: Parameters<EventTarget['addEventListener']>): void
  override addEventListener(type: string, listener: unknown, options?: ListenerOptions): void {
    if (type === 'error') this.#isHeard = true
    super.addEventListener(type, listener as () => void, options)
  }

  protected [HAND_OVER](): Host {
    this.#handedOver = { ...this.#plan.launch(), entry: this.#entry('factory') }
    return this.#handedOver
  }

  #entry(style: Style): Entry {
    return { ...(this.#plan.entry as Entry), style }
  }

  #start(): Supervisor | undefined {
    if (this.#supervisor || this.#handedOver) return this.#supervisor
    const onError = (error: unknown): void => this.#dispatchError(error)
    this.#supervisor = new Supervisor(
      { ...this.#plan, entry: this.#entry('web') },
      {
        online: noop,
        exit: noop,
        changed: noop,
        error: onError,
        failed: (error) => error.exitCode !== 0 && onError(error.cause ?? error),
        event: (name, [data, ports = []]) => {
          if (name === 'error') onError(data)
          if (name !== 'message') return
          const event = createMessageEvent(data, ports as unknown[])
          this.onmessage?.(event as WorkerEventMap['message'])
          this.dispatchEvent(event)
        },
      },
    )
    this.#supervisor.lifetime.mode = 'ref'
    return this.#supervisor
  }

  #dispatchError(error: unknown): void {
    const event = Object.assign(new Event('error', { cancelable: true }), {
      message: messageOf(error),
      error,
    })
    if (!this.onerror && !this.#isHeard) console.error('taskwire:', error)
    this.onerror?.(event)
    this.dispatchEvent(event)
  }
}
