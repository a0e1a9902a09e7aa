import { type AsyncStorage, createAsyncStorage } from '../../kernel/async-storage.js'
import { isNode, sharedState } from '../../kernel/platform.js'
import { CallFlag } from '../../kernel/protocol.js'
import { noTask, type Task } from '../../kernel/task.js'

/** What a task can learn about the call that it serves. */
export interface CurrentTask<Context = unknown> {
  /** Aborts when the call is aborted or times out, or when the connection ends. */
  readonly signal: AbortSignal
  /** With shared memory this turns true even in the middle of a synchronous loop. */
  readonly aborted: boolean
  /** The `context` option of the call, if it had one. */
  readonly context: Context | undefined
}

interface Tracking {
  running?: Task
  /** Whether any code in this thread can reach `currentTask`. */
  wanted?: boolean
  storage?: AsyncStorage<Task>
}

const tracking = /* @__PURE__ */ sharedState<Tracking>('tasks', {})

export const runAsTask = <Result>(task: Task, action: (task: Task) => Result): Result => {
  // AsyncLocalStorage slows every promise in the thread, so it starts only when it has a use.
  if (isNode && task.flags & CallFlag.Tracked && tracking.wanted)
    tracking.storage ??= createAsyncStorage()
  const { running } = tracking
  tracking.running = task
  try {
    return isNode && tracking.storage ? tracking.storage.run(task, action, task) : action(task)
  } finally {
    tracking.running = running
  }
}

/** The task whose code is running. */
export const runningTask = (): Task => tracking.running ?? tracking.storage?.getStore() ?? noTask()

const views = new WeakMap<Task, CurrentTask>()

const viewOf = (task: Task): CurrentTask => {
  const view = views.get(task) ?? {
    get signal() {
      return task.signal
    },
    get aborted() {
      return task.aborted
    },
    get context() {
      return task.context
    },
  }
  views.set(task, view)
  return view
}

export const provideCurrentTask = (): (<Context = unknown>() => CurrentTask<Context>) => {
  tracking.wanted = true
  return <Context>() => viewOf(runningTask()) as CurrentTask<Context>
}

/**
 * The signal and context of the call being served. In a browser, call it before the task's first
 * `await`. Outside a task it gives a signal that never aborts, and no context.
 *
 * @example
 * export async function download(url: string) {
 *   const { signal } = currentTask()
 *   return (await fetch(url, { signal })).text()
 * }
 */
// Pure, so that a bundle which never uses it never starts AsyncLocalStorage.
export const currentTask = /* @__PURE__ */ provideCurrentTask()
