import { unwatchAbort, watchAbort } from '../../kernel/abort.js'
import type { Call } from '../../kernel/call.js'
import { TaskwireError } from '../../kernel/errors.js'
import { aDuration, anyValue, type OptionRules } from '../../kernel/options.js'
import { CallField, CallFlag, Kind, SLOT_SHIFT } from '../../kernel/protocol.js'
import type { Feature, Session } from '../../kernel/session.js'
import { setTimer } from '../../kernel/timers.js'
import { Urgency } from '../../kernel/values/message.js'
import { encodeReason } from '../../kernel/values/reason.js'
import { runAsTask } from './current-task.js'
import { SlotState, Slots } from './slots.js'

export const CALL_OPTION_RULES: OptionRules = {
  signal: [(value) => typeof (value as AbortSignal)?.aborted === 'boolean', 'an AbortSignal'],
  timeout: aDuration,
  context: anyValue,
}

/** Makes a call's signal reject it, wherever it is by then. */
const watchSignal = (call: Call): void => {
  const signal = call.options?.signal
  if (!signal) return
  watchAbort(signal, call)
  call.unwatch = () => unwatchAbort(signal, call)
}

export const timedOut = ({ path, options }: Call): TaskwireError =>
  new TaskwireError(
    'ERR_TIMEOUT',
    `"${path.join('.')}" did not finish within its timeout of ${options?.timeout} ms.`,
  )

const attachToCaller = ({ channel, caller }: Session): Slots => {
  const slots = new Slots()
  caller.beforeSend = (call) => {
    const { id, options, message } = call
    const timeout = options?.timeout ?? Infinity
    const canAbort = options?.signal || timeout < Infinity
    const flags = message.tape[CallField.Flags] as number
    const hasSlot = channel.traits.sharesMemory && (canAbort || flags & CallFlag.Pooled)
    if (hasSlot) {
      slots.prepare(id, channel)
      message.tape[CallField.Flags] = flags | ((id + 1) << SLOT_SHIFT)
    }
    if (timeout < Infinity) call.stopTimer = setTimer(() => call.reject(timedOut(call)), timeout)
    if (!canAbort) return
    call.abortTask = (reason) => {
      if (hasSlot && slots.claim(id, SlotState.Withdrawn)) return
      if (hasSlot) slots.write(id, SlotState.Cancelled)
      channel.send(encodeReason([0, Kind.Cancel, id], reason, channel.rules), Urgency.Burst)
    }
  }
  return slots
}

const attachToCallee = ({ channel, callee, options }: Session): void => {
  const slots = Slots.ofPeer(channel)
  callee.runAs = runAsTask
  callee.claim = (task) => {
    const slot = (task.flags >> SLOT_SHIFT) - 1
    const isTracked = task.flags & CallFlag.Tracked
    const { untrusted, bytesOnly } = channel.traits
    if (slot < 0 || untrusted || bytesOnly) return !(isTracked && options.isCancelled?.(task))
    if (isTracked) task.isCancelled = slots.is.bind(slots, slot, SlotState.Cancelled)
    return slots.claim(slot, SlotState.Started)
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
