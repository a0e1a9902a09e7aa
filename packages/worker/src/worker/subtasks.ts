import type { CallOptions } from '@taskwire/core'
import {
  CALL_OPTION_RULES,
  CallField,
  CallFlag,
  type Calls,
  callsTo,
  type Destination,
  makeCall,
  provideCurrentTask,
  runningTask,
  type Session,
  type Target,
  TargetId,
  type UnknownApi,
  Urgency,
} from '@taskwire/core/internal'
import { noop } from '@taskwire/core/internal-helpers'
import type { PoolTasks } from './pool-tasks.js'

/** A subtask leaves at once, since its maker may go on to compute the other half. */
const POOL = { id: TargetId.Pool, urgency: Urgency.Now }

/** The worker's half of `parent.pool`. */
export const callsToPool = ({ caller, channel }: Session, tasks: PoolTasks): Calls<UnknownApi> => {
  const add = tasks.add.bind(tasks)
  tasks.add = (task, isNext) => {
    if (task.target !== TargetId.Pool) return add(task, isNext)
    add(Object.assign(task, { target: TargetId.Api }), true)
  }
  provideCurrentTask()
  const destination: Destination = {
    rules: channel.rules,
    admit: (path, options) => caller.admit(path, options, POOL),
    submit: (call) => {
      // The pool only passes it on, and to follow it would slow every promise of that thread.
      ;(call.message.tape[CallField.Flags] as number) &= ~CallFlag.Tracked
      // A cancelled task may never get to await it, and that must not crash the worker. One that
      // had returned by then has only the pool's error to show for it.
      call.settled = (_succeeded, outcome) =>
        (call.options?.signal?.aborted || Object(outcome).code === 'ERR_CLOSED') &&
        call.promise.catch(noop)
      caller.submit(call)
    },
  }
  const invoke: Target['invoke'] = (
    kind,
    path,
    args,
    { timeout, context, ...own }: CallOptions = {},
  ) => {
    const maker = runningTask()
    const signal = own.signal ?? (maker.flags & CallFlag.Tracked ? maker.signal : undefined)
    // The pool cancels it along with its maker, since this thread may be too busy to.
    const makerId = !own.signal && maker.isCancelled ? maker.id : 0
    // Only the pool knows when it starts, so the timeout goes there with the context.
    const options = { signal, context: [timeout, context, makerId] }
    const promise = makeCall(destination, kind, path, args, options)
    if (signal?.aborted) promise.catch(noop)
    return promise
  }
  return callsTo({ invoke }, CALL_OPTION_RULES)
}
