import { outranks, type Place, type PoolTask } from './task.js'

/**
 * Tasks in a linked list, so that any of them can leave at no cost. A ranked queue has them by
 * priority, then first come: the few that arrive out of that order wait in a binary heap.
 */
export class TaskQueue implements Place {
  size = 0
  bytes = 0
  first: PoolTask | undefined
  last: PoolTask | undefined
  /** For the tasks of a worker: the first that is not known to have started, and how many are. */
  unstarted: PoolTask | undefined
  started = 0
  readonly #isRanked: boolean
  #head: PoolTask | undefined
  /** One that has settled stays here until it comes to the top, or such tasks are the most. */
  #heap: PoolTask[] = []

  constructor(isRanked = true) {
    this.#isRanked = isRanked
  }

  /** In order, unless some came out of it. */
  get tasks(): PoolTask[] {
    const tasks = this.#heap.filter(({ place }) => place === this)
    for (let task = this.#head; task; task = task.next) tasks.push(task)
    return tasks
  }

  push(task: PoolTask): void {
    const { last } = this
    task.place = this
    this.size++
    this.bytes += task.bytes
    if (!last) {
      this.#head = this.last = task
    } else if (
      this.#isRanked &&
      (task.priority - last.priority || last.sequence - task.sequence) > 0
    ) {
      this.#pushOnHeap(task)
    } else {
      task.previous = last
      last.next = this.last = task
    }
    if (!this.#isRanked) this.unstarted ??= task
    this.first = this.#heap.length ? this.#findFirst() : this.#head
  }

  remove(task: PoolTask): void {
    const { previous, next } = task
    if (previous) previous.next = next
    if (next) next.previous = previous
    if (task === this.#head) this.#head = next
    if (task === this.last) this.last = previous
    if (task === this.unstarted) this.unstarted = next
    if (task.hasStarted) this.started--
    task.place = task.previous = task.next = undefined
    task.hasStarted = false
    this.size--
    this.bytes -= task.bytes
    this.first = this.#heap.length ? this.#findFirst() : this.#head
  }

  /** Takes them all out, in order. */
  drain(): PoolTask[] {
    const tasks: PoolTask[] = []
    for (let task = this.first; task; task = this.first) {
      this.remove(task)
      tasks.push(task)
    }
    return tasks
  }

  #findFirst(): PoolTask | undefined {
    if (this.#heap.length > 2 * this.size) {
      // What is sorted is a heap.
      this.#heap = this.#heap
        .filter(({ place }) => place === this)
        .sort((a, b) => (outranks(a, b) ? -1 : 1))
    }
    const heap = this.#heap
    while (heap.length && heap[0].place !== this) this.#popHeap()
    return heap.length && outranks(heap[0], this.#head) ? heap[0] : this.#head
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
