import { unwatchAbort, watchAbort } from '../../kernel/abort.js'
import type { Call } from '../../kernel/call.js'
import type { Channel } from '../../kernel/channel.js'
import { malformed, TaskwireError } from '../../kernel/errors.js'
import { aDuration, anyValue, type OptionRules } from '../../kernel/options.js'
import { isNode, microtask, noop, type Schedule } from '../../kernel/platform.js'
import { CallField, CallFlag, FLAG_MASK, Kind, SLOT_SHIFT } from '../../kernel/protocol.js'
import type { Feature, Session } from '../../kernel/session.js'
import { nextTurn, setTimer } from '../../kernel/timers.js'
import { Urgency } from '../../kernel/values/message.js'
import { encodeReason } from '../../kernel/values/reason.js'
import { runAsTask } from './current-task.js'
import { PAGE_BITS, PAGE_MASK, SlotState, Slots } from './slots.js'

export const CALL_OPTION_RULES: OptionRules = {
  signal: [(value) => typeof (value as AbortSignal)?.aborted === 'boolean', 'an AbortSignal'],
  timeout: aDuration,
  context: anyValue,
}

/** Makes a call's signal reject it, wherever it is by then. */
const watchSignal = (call: Call): void => {
  const signal = call.options?.signal as AbortSignal
  watchAbort(signal, call)
  call.unwatch = () => unwatchAbort(signal, call)
}

export const timedOut = ({ path, options }: Call): TaskwireError =>
  new TaskwireError(
    'ERR_TIMEOUT',
    `"${path.join('.')}" did not finish within its timeout of ${options?.timeout} ms.`,
  )

/** Runs `callback` once the platform has handed over its messages. Deno may do so only when it idles. */
const afterMessages: Schedule =
  isNode && 'Deno' in globalThis ? (callback) => void setTimer(callback, 10) : nextTurn

/** Starts a call's timeout. A reply that has arrived by its end, if still unread, wins. */
export const startTimer = (call: Call, channel: Channel, milliseconds: number): void => {
  let isStopped = false
  const expire = (): unknown => isStopped || call.reject(timedOut(call))
  let stop = noop
  const begin = (): void => {
    if (!isStopped)
      stop = setTimer(() => afterMessages(() => channel.afterArrived(expire)), milliseconds)
  }
  // The call may wait in a batch until the end of this tick, however long that takes.
  if (channel.batcher) microtask(begin)
  else begin()
  call.stopTimer = () => {
    isStopped = true
    stop()
  }
}

const attachToCaller = ({ channel, caller, options }: Session): Slots => {
  const slots = new Slots()
  const hasSlots = channel.traits.sharesMemory && options.sharedMemory !== false
  caller.beforeSend = (call) => {
    const { id } = call
    const { tape } = call.message
    const timeout = call.options?.timeout ?? Infinity
    const flags = tape[CallField.Flags] as number
    if (hasSlots && (flags & CallFlag.Pooled || call.options?.signal || timeout < Infinity)) {
      const page = slots.pages[id >> PAGE_BITS] ?? slots.grow(id, channel)
      Atomics.store(page, id & PAGE_MASK, SlotState.Waiting)
      tape[CallField.Flags] = (flags & FLAG_MASK) | ((id + 1) << SLOT_SHIFT)
    }
    if (timeout < Infinity && !call.hasOwnClock) startTimer(call, channel, timeout)
  }
  caller.onGiveUp = ({ id, options }, reason) => {
    if (!options?.signal && (options?.timeout ?? Infinity) === Infinity) return
    if (hasSlots && slots.change(id, SlotState.Waiting, SlotState.Withdrawn)) return
    if (hasSlots) slots.change(id, SlotState.Started, SlotState.Cancelled)
    channel.send(encodeReason([0, Kind.Cancel, id], reason, channel.rules), Urgency.Burst)
  }
  return slots
}

const attachToCallee = ({ channel, callee, options }: Session): void => {
  const slots = new Slots()
  const { pages } = slots
  callee.runAs = runAsTask
  callee.claim = (task) => {
    const slot = (task.flags >> SLOT_SHIFT) - 1
    const isTracked = task.flags & CallFlag.Tracked
    if (slot < 0 || !pages.length) {
      if (isTracked) task.isCancelled = options.isCancelled?.bind(undefined, task)
      return !task.isCancelled?.()
    }
    if (isTracked) task.isCancelled = slots.is.bind(slots, slot, SlotState.Cancelled)
    const page = pages[slot >> PAGE_BITS]
    const was = Atomics.compareExchange(
      page,
      slot & PAGE_MASK,
      SlotState.Waiting,
      SlotState.Started,
    )
    return was === SlotState.Waiting
  }
  channel.handlers[Kind.Slots] = (decoder) => {
    if (channel.traits.untrusted) throw malformed('slots are out of place')
    pages.push(new Int32Array(decoder.item() as SharedArrayBuffer))
  }
  channel.handlers[Kind.Cancel] = (decoder) => {
    const task = callee.tasks.get(decoder.integer())
    const reason = decoder.value()
    task?.abort(reason)
  }
}

/** Signals, timeouts and context for calls, and `currentTask()`. It keeps the slots of our calls. */
export const cancellation: Feature<Slots> = {
  name: 'cancellation',
  rules: { watch: watchSignal },
  callOptions: CALL_OPTION_RULES,
  attach: (session) => {
    attachToCallee(session)
    return attachToCaller(session)
  },
}
