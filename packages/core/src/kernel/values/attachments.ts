// The buffers and platform objects in a message. Nothing is taken from the sender until the whole
// message has been written, so a call that is refused leaves its arguments whole.

import { messageOf } from '../errors.js'
import { moveInDeno, natives } from '../natives.js'
import { isNode } from '../platform.js'
import type { Tape } from '../protocol.js'
import type { Export, Message } from './message.js'

/** One mention of a buffer or a platform object. */
export interface Attachment {
  readonly value: object
  /** Where it goes on the tape. A view's byte offset comes next. */
  readonly at: number
  readonly moves: boolean
  /** The bytes of a buffer that the mention shows. */
  readonly start: number
  readonly end: number
  /** Present for a platform object, which only trying can show to be unfit. */
  readonly refuse?: (cause: unknown) => never
  /** Present for a port that stays on this side, to be bridged. */
  readonly entry?: Export
}

/** The largest element of a typed array. Copies keep their offset modulo this. */
const ALIGNMENT = 8

/** V8 counts each move as an allocation, so moving this much twice brings on collections. */
const LEAST_LENT_BYTES = 1024 * 1024

/** V8 moves a buffer that may grow past this, but will not clone it. */
const MAX_CLONED_BYTES = 2 ** 32 - 1

/** Of this realm or of another: under a test runner, clones come from the outer one. */
export const isPlain = (clone: object): boolean =>
  !Object.getPrototypeOf(Object.getPrototypeOf(clone))

/** The platform's own copy, unless it refuses. */
export const tryClone = (value: object): object | undefined => {
  try {
    return natives.structuredClone(value)
  } catch {
    // The caller has another way.
  }
}

const move = <Item extends object>(item: Item): Item =>
  natives.structuredClone(item, { transfer: [item as Transferable] })

/** Not by the buffer's own `slice`, which gives an instance of its subclass. */
export const copyBytes = (buffer: ArrayBuffer, start?: number, length?: number): ArrayBuffer =>
  new Uint8Array(buffer, start, length).slice().buffer

const copyWhole = (buffer: ArrayBuffer): ArrayBuffer => {
  if (!buffer.resizable) return copyBytes(buffer)
  const copy = new ArrayBuffer(buffer.byteLength, { maxByteLength: buffer.maxByteLength })
  new Uint8Array(copy).set(new Uint8Array(buffer))
  return copy
}

const moveOrCopy = (buffer: ArrayBuffer): ArrayBuffer => {
  try {
    return move(buffer)
  } catch {
    // WebAssembly memory and Node's Buffer pool cannot be detached.
    return copyWhole(buffer)
  }
}

/** Copies only the bytes that the views show. Views that overlap still do afterwards. */
const copyVisibleBytes = (buffer: ArrayBuffer, uses: Attachment[], tape: Tape): ArrayBuffer => {
  uses.sort((left, right) => left.start - right.start)
  let skipped = uses[0].start - (uses[1] ? uses[0].start % ALIGNMENT : 0)
  let reach = skipped
  for (const { at, start, end } of uses) {
    const gap = Math.max(0, start - reach)
    skipped += gap - (gap % ALIGNMENT)
    tape[at + 1] = start - skipped
    reach = Math.max(reach, end)
  }
  const bytes = new Uint8Array(reach - skipped)
  for (const { at, start, end } of uses) {
    bytes.set(new Uint8Array(buffer, start, end - start), tape[at + 1] as number)
  }
  return bytes.buffer
}

export const takePlatformObject = (
  { value, moves, refuse }: Attachment,
  list: object[],
): object => {
  let failure: unknown
  try {
    if (moves) return list[list.push(move(value)) - 1]
  } catch (error) {
    failure = error
  }
  try {
    const clone = natives.structuredClone(value)
    // Node writes many web classes in JavaScript, and clones those to an empty object.
    if (!isNode || !isPlain(clone)) return clone
  } catch (error) {
    failure ??= error
  }
  return refuse?.(failure) as never
}

/** A port that is listed twice never moves, and the complaint shows whether that is all. */
const isSpent = ({ value }: Attachment): boolean => {
  try {
    return !natives.structuredClone(0, { transfer: [value, value] as Transferable[] })
  } catch (error) {
    return /detach|neuter/i.test(messageOf(error))
  }
}

/** Given one of these again, Firefox and Deno move the ports before it, and Bun does not object. */
const sentPorts = /* @__PURE__ */ new WeakSet<object>()

/** Moves all or none. Each is listed, since Node 20 crashes on cloning a closed port that is not. */
const movePorts = (uses: Attachment[]): object[] => {
  const transfer = uses.map(({ value }) => value as Transferable)
  uses.find(({ value }) => sentPorts.has(value))?.refuse?.(undefined)
  try {
    const moved =
      (moveInDeno && uses[0].entry && moveInDeno(transfer)) ||
      natives.structuredClone(transfer, { transfer })
    for (const port of transfer) sentPorts.add(port)
    return moved
  } catch (error) {
    return (uses.find(isSpent) ?? uses[0]).refuse?.(error) as never
  }
}

/** Puts a snapshot in the place of each mention of its original. */
const place = (tape: Tape, snapshot: object, uses: Attachment[]): void => {
  for (const { at, entry } of uses) {
    if (entry) entry.value = snapshot
    else tape[at] = snapshot
  }
}

const takeBuffer = (
  message: Message,
  transfer: object[],
  uses: Attachment[],
  mayLend: boolean,
): void => {
  const { tape, reclaim } = message
  const buffer = uses[0].value as ArrayBuffer
  const { byteLength } = buffer
  const whole = uses.filter(({ start, end }) => end - start === byteLength)
  const moves = whole.length ? whole.every((use) => use.moves) : uses.some((use) => use.moves)
  if (moves && mayLend && byteLength >= LEAST_LENT_BYTES) {
    const index = transfer.push(buffer) - 1
    message.reclaim = () => {
      reclaim?.()
      transfer[index] = moveOrCopy(buffer)
      place(tape, transfer[index], uses)
    }
    return
  }
  const snapshot = moves
    ? moveOrCopy(buffer)
    : whole.length
      ? copyWhole(buffer)
      : copyVisibleBytes(buffer, uses, tape)
  place(tape, snapshot, uses)
  // Node searches the list for each item in it, which soon costs more than copying a small one.
  if (snapshot.byteLength > 1024 + 4 * transfer.length) transfer.push(snapshot)
  else if (snapshot.maxByteLength > MAX_CLONED_BYTES) {
    transfer.push(snapshot)
    message.isFragile = true
  }
}

/** Moves or copies each. With `mayLend`, large buffers are left for posting to move. */
export const takeSnapshots = (message: Message, all: Attachment[], mayLend: boolean): void => {
  const { tape, transfer = [] } = message
  const byValue = new Map<object, Attachment[]>()
  for (const use of all) byValue.get(use.value)?.push(use) ?? byValue.set(use.value, [use])
  const [copied, ports, moved, buffers]: Attachment[][][] = [[], [], [], []]
  for (const uses of byValue.values()) {
    const [{ value, refuse, moves }] = uses
    const kind =
      value instanceof natives.MessagePort ? ports : !refuse ? buffers : moves ? moved : copied
    kind.push(uses)
  }
  // What can fail goes first, so that a refusal has taken as little as possible from the sender.
  for (const uses of copied) place(tape, takePlatformObject(uses[0], transfer), uses)
  for (const port of ports.length ? movePorts(ports.map(([first]) => first)) : []) {
    const uses = ports.shift() as Attachment[]
    if (!uses[0].entry) transfer.push(port)
    place(tape, port, uses)
  }
  for (const uses of moved) place(tape, takePlatformObject(uses[0], transfer), uses)
  for (const uses of buffers) takeBuffer(message, transfer, uses, mayLend)
  if (transfer.length) message.transfer = transfer
}
