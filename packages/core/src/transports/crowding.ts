// A reference counts against `maxReferences`, on both ends, until its proxy has been collected, and a
// signal until its original has. The engine sees only a few bytes and is in no hurry, least of all once
// the limit has stopped the calls.

import type { Table } from '../kernel/endpoint.js'
import { setTimer } from '../kernel/timers.js'
import { promptCollection } from './garbage.js'

/** A table that is this full, as a share of its limit, is worth a collection. */
const CROWDED = 1 / 4
const FIRST_WAIT_MS = 100
/** References that are really in use cost a collection this often. */
const LAST_WAIT_MS = 10_000

/** By each crowded table of this thread, its threshold. One timer serves all, however many peers there are. */
const crowded = /* @__PURE__ */ new Map<Table, number>()
/** How much they have grown since the last collection, as a share of their limits. */
let growth = 0
let waitMs = 0
let stopTimer: (() => void) | undefined

const check = (): void => {
  for (const [table, threshold] of crowded) if (table.size < threshold) crowded.delete(table)
  stopTimer = undefined
  growth = 0
  if (!crowded.size) return
  promptCollection()
  waitMs = Math.min(LAST_WAIT_MS, waitMs * 2 || FIRST_WAIT_MS)
  stopTimer = setTimer(check, waitMs, false)
}

/** The trait `grew` of an endpoint whose peer is not trusted. */
export const collectWhenCrowded = (table: Table, limit: number): void => {
  if (table.size < limit * CROWDED) return
  crowded.set(table, limit * CROWDED)
  growth += 1 / limit
  // A peer has to send many references for each collection that it brings forward.
  if (stopTimer && (!waitMs || growth < CROWDED / 2)) return
  stopTimer?.()
  waitMs = 0
  stopTimer = setTimer(check, 0, false)
}
