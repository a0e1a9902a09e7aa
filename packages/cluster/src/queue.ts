import { Fifo } from '@taskwire/core/internal'
import { outranks, type Place, type PoolTask } from './task.js'

/**
 * Tasks by priority, then first come. Those that arrive in that order, as nearly all do, go in a
 * plain queue; the others in a binary heap. One that settles here is dropped when it comes first.
 */
export class TaskQueue implements Place {
  size = 0
  readonly #inOrder = new Fifo<PoolTask>()
  #last: PoolTask | undefined
  #heap: PoolTask[] = []

  get first(): PoolTask | undefined {
    if (!this.size) return undefined
    while (this.#best?.isSettled) this.#removeBest()
    return this.#best
  }

  /** In no order, and with some that have settled. */
  get tasks(): PoolTask[] {
    return [...this.#inOrder.items, ...this.#heap]
  }

  push(task: PoolTask): void {
    task.place = this
    this.size++
    if (this.#last && outranks(task, this.#last)) return this.#pushOnHeap(task)
    this.#inOrder.push(task)
    this.#last = task
  }

  /** Removes what `first` gave. */
  shift(): void {
    this.drop(this.#removeBest())
  }

  drop(task: PoolTask): void {
    task.place = undefined
    if (--this.size) return
    this.#last = undefined
    if (this.#inOrder.size) this.#inOrder.drain()
    if (this.#heap.length) this.#heap = []
  }

  /** Takes them all out, in order. */
  drain(): PoolTask[] {
    const tasks: PoolTask[] = []
    for (let task = this.first; task; task = this.first) {
      this.shift()
      tasks.push(task)
    }
    return tasks
  }

  get #best(): PoolTask | undefined {
    const { first } = this.#inOrder
    return this.#heap.length && outranks(this.#heap[0], first) ? this.#heap[0] : first
  }

  #removeBest(): PoolTask {
    const best = this.#best as PoolTask
    if (best === this.#inOrder.first) this.#inOrder.shift()
    else this.#popHeap()
    if (!this.#inOrder.size) this.#last = undefined
    return best
  }

  #pushOnHeap(task: PoolTask): void {
    const heap = this.#heap
    let at = heap.length
    for (; at && outranks(task, heap[(at - 1) >> 1]); at = (at - 1) >> 1)
      heap[at] = heap[(at - 1) >> 1]
    heap[at] = task
  }

  #popHeap(): void {
    const heap = this.#heap
    const task = heap.pop() as PoolTask
    if (!heap.length) return
    let at = 0
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && outranks(heap[child + 1], heap[child])) child++
      if (outranks(task, heap[child])) break
      heap[at] = heap[child]
      at = child
    }
    heap[at] = task
  }
}
