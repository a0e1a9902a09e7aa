// What the tabs of one TabWorker say to each other. Tabs may run different releases, so all of it
// is kept as it is. docs/protocol.md describes it.

/** The Web Locks and the BroadcastChannel of the worker that a program calls `name`. */
export const namesOf = (name: string) => ({
  /** Held by the owner, and awaited by the other tabs. It is also the channel for notices. */
  owner: `taskwire:owner:${name}`,
  /** Held by the worker, so that the next one can wait for its end. */
  alive: `taskwire:alive:${name}`,
  /** Held by the worker, which ends when the next owner takes it. */
  wanted: `taskwire:wanted:${name}`,
})

export type Notice =
  /** From a tab: is there an owner? */
  | { type: 'ask' }
  /** From the owner: when it begins, and when it is asked. */
  | { type: 'announce'; ownerId: string }
  /** From a tab: serve me on the BroadcastChannel `line`, for as long as I hold `lock`. */
  | { type: 'join'; ownerId: string; line: string; lock: string | undefined }

/** The notes from an owner to a tab, beside the worker's events. The tab answers by closing. */
export const enum Topic {
  /** Send no more calls, and close once those under way have settled. */
  Leaving = 'leaving',
  /** The worker has died of this error. */
  Died = 'died',
}
