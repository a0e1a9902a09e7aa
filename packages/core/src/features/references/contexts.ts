// On Node, a callback, remote object or stream runs in the async context of the call that brought it.
// A function that several calls bring is one reference, so then only the peer knows which of them is
// calling. Each of those sends has a number, and the peer gives it back with its calls.

import type { AsyncContext } from '../../kernel/async-context.js'
import { createAsyncStorage } from '../../kernel/async-storage.js'
import type { Call } from '../../kernel/call.js'
import { CallField, Kind, type Tape } from '../../kernel/protocol.js'
import type { Feature, Session } from '../../kernel/session.js'
import { Task } from '../../kernel/task.js'
import type { Aborter } from '../../kernel/values/decoder.js'
import type { Export, Message } from '../../kernel/values/message.js'

/** The first send of an object that the peer still holds. */
interface FirstSend {
  readonly id: number
  readonly entry: Export
  readonly callId: number
  /** Whether the object has also been sent from another context. */
  isShared: boolean
}

/** The owner's side: runs the peer's calls on its objects in the right context. */
class Owner {
  readonly #session: Session
  readonly #firstSends = new WeakMap<object, FirstSend>()
  /** The later sends by their numbers. Their calls hold them, and then the streams that those gave. */
  readonly #laterSends = new Map<unknown, WeakRef<Export>>()
  readonly #keptByStream = new WeakMap<object, Call>()
  readonly #collector = new FinalizationRegistry((number) => this.#laterSends.delete(number))
  #lastNumber = 0

  constructor(session: Session) {
    const { callee } = session
    const { runAs } = callee
    this.#session = session
    callee.runAs = (task, action) => {
      const context = task.target > 0 ? this.#contextOf(task) : undefined
      return context ? context.runInAsyncScope(runAs, callee, task, action) : runAs(task, action)
    }
  }

  /** Notes an object that is leaving on `tape`, where it has its id already. */
  noteSend(entry: Export, tape: Tape): void {
    const { caller, callee } = this.#session
    const id = tape[entry.at + 1] as number
    const target = callee.targets.get(id) as object
    const callId = tape[CallField.Id] as number
    const call = (tape[CallField.Kind] as Kind) <= Kind.Construct && caller.calls[callId]
    const first = this.#firstSends.get(target)
    // A pool may send a task again that it has taken back.
    if (first?.id !== id || (first.entry === entry && !first.isShared)) {
      this.#firstSends.set(target, { id, entry, callId, isShared: !call })
    } else {
      first.isShared ||= first.entry.context !== entry.context
      if (call) tape[entry.at + 2] = this.#number(entry, call)
    }
  }

  /** The context that an object runs in, if that does not depend on who calls it. */
  soleContextOf(object: object): AsyncContext | undefined {
    const first = this.#firstSends.get(object)
    return first?.isShared ? undefined : first?.entry.context
  }

  #number(entry: Export, call: Call): number {
    const number = ++this.#lastNumber
    const { settled } = call
    this.#laterSends.set(number, new WeakRef(entry))
    call.settled = (succeeded, outcome, ...rest) => {
      if (entry.isLasting) {
        this.#collector.register(entry, number)
      } else if (succeeded && Symbol.asyncIterator in Object(outcome)) {
        this.#keptByStream.set(outcome as object, call)
        this.#collector.register(entry, number)
      } else {
        this.#laterSends.delete(number)
      }
      settled?.call(call, succeeded, outcome, ...rest)
    }
    return number
  }

  /** Where it is not known whose call this is, it gives nothing, and never another's context. */
  #contextOf(task: Task): AsyncContext | undefined {
    const { caller, callee } = this.#session
    const target = callee.targets.get(task.target) as object
    const first = this.#firstSends.get(target)
    if (first?.id !== task.target) return undefined
    const number = task.context
    task.context = undefined
    if (!first.isShared) return first.entry.context
    if (number !== undefined) {
      const entry = this.#laterSends.get(number)?.deref()
      return entry?.value === target ? entry.context : undefined
    }
    // The peer follows only the tasks of later sends.
    const isPending =
      first.entry.isLasting || caller.calls[first.callId]?.exports?.includes(first.entry)
    return isPending ? first.entry.context : undefined
  }
}

/** The holder's side: says with each call on a shared object which send it stems from. */
const followTasks = ({ caller, callee }: Session) => {
  const storage = createAsyncStorage<Task>()
  const numbers = new WeakMap<object, WeakMap<Task, number>>()
  const { runAs } = callee
  const submit = caller.submit.bind(caller)
  if (storage) callee.runAs = (task, action) => storage.run(task, runAs, task, action) as never
  caller.submit = (call) => {
    const byTask = numbers.get(call.address)
    const task = storage?.getStore() as Task
    const number = byTask?.get(task) ?? byTask?.get(task?.opener as Task)
    // In the place of the context, which a call on a reference cannot have.
    if (number) call.message.tape.push(number)
    submit(call)
  }
  return (reference: object, task: Task, number: number): void => {
    numbers.set(reference, (numbers.get(reference) ?? new WeakMap()).set(task, number))
  }
}

const owner: Feature<Owner> = { name: 'contexts', attach: (session) => new Owner(session) }

const holder: Feature<ReturnType<typeof followTasks>> = { name: 'senders', attach: followTasks }

export const noteSend = (session: Session, entry: Export, tape: Tape): void =>
  session.use(owner).noteSend(entry, tape)

/** For a message that passes on what the peer has handed back: its objects keep their contexts. */
export const keepContexts = (session: Session, { exports = [] }: Message): void => {
  for (const entry of exports) {
    entry.context = session.use(owner).soleContextOf(entry.value) ?? entry.context
  }
}

/** Notes the number with which a shared object has arrived among a task's arguments. */
export const noteArrival = (
  session: Session,
  reference: object,
  task: Aborter | undefined,
  number: unknown,
): void => {
  // AsyncLocalStorage slows every promise in the thread, which is not for a stranger to decide.
  if (task instanceof Task && typeof number === 'number' && !session.channel.traits.untrusted) {
    session.use(holder)(reference, task, number)
  }
}
