// The Lua that runs in Redis. Once a script has written, even to delete, Redis lets it go on writing
// when it is full. So the order of the first commands matters.

import { FIELD, LOCK_SUFFIX } from './internals.js'

export interface Script {
  name: string
  numberOfKeys: number
  lua: string
}

/** How long an event is kept, and what is left of a caller or host that died. */
const KEEP_MS = 5 * 60_000

/** What an entry costs beside its payload, with its place in the index of sizes. */
const ENTRY_BYTES = 200

const script = (name: string, numberOfKeys: number, lua: string): Script => ({
  name: `taskwire${name}`,
  numberOfKeys,
  lua,
})

/** KEYS: four streams. Gives the newest id of each, and how many bytes each has ever had. */
export const FIND_ENDS = script(
  'FindEnds',
  4,
  `local ends = {}
  for _, stream in ipairs(KEYS) do
    local newest = redis.call('XREVRANGE', stream, '+', '-', 'COUNT', 1)[1]
    local total = redis.call('ZREVRANGE', stream .. ':sizes', 0, 0, 'WITHSCORES')[2]
    table.insert(ends, { newest and newest[1] or '0-0', total or '0' })
  end
  return ends`,
)

const KEEP_STREAMS = `for index = 2, #KEYS do
    redis.call('PEXPIRE', KEYS[index], ${KEEP_MS})
    redis.call('PEXPIRE', KEYS[index] .. ':sizes', ${KEEP_MS})
  end`

/** KEYS: an inbox, then four streams. ARGV: the inbox's entries that have been read. */
export const PULSE = script(
  'Pulse',
  5,
  `local id = redis.pcall('XADD', KEYS[1], '*', 'event', 'pulse')
  for _, read in ipairs(ARGV) do redis.call('XDEL', KEYS[1], read) end
  if type(id) == 'table' then return id end
  redis.call('PEXPIRE', KEYS[1], ${KEEP_MS})
  local oldest = string.format('%.0f', string.match(id, '%d+') - ${KEEP_MS})
  -- Redis before 6.2 cannot trim by age.
  for index = 2, #KEYS do redis.pcall('XTRIM', KEYS[index], 'MINID', oldest) end
  ${KEEP_STREAMS}`,
)

/** KEYS: as for the pulse. */
export const LEAVE = script(
  'Leave',
  5,
  `redis.call('DEL', KEYS[1], KEYS[1] .. ':sent') ${KEEP_STREAMS}`,
)

/**
 * KEYS: the sender's inbox, a stream, and another for a copy. ARGV: the batch's number, the most
 * bytes to keep, then for each entry its kind, a field, that field's value and a payload.
 */
export const PUBLISH = script(
  'Publish',
  3,
  `local sent = KEYS[1] .. ':sent'
  -- A batch is sent again if its reply is lost.
  if tonumber(redis.call('GET', sent) or 0) >= tonumber(ARGV[1]) then return end
  for index = 2, KEYS[2] == KEYS[3] and 2 or 3 do
    local stream, sizes = KEYS[index], KEYS[index] .. ':sizes'
    local total = tonumber(redis.call('ZREVRANGE', sizes, 0, 0, 'WITHSCORES')[2] or 0)
    for at = 3, #ARGV, 4 do
      local from = total
      total = total + #ARGV[at + 3] + ${ENTRY_BYTES}
      local id = redis.call('XADD', stream, '*', 'event', ARGV[at], ARGV[at + 1], ARGV[at + 2],
        'payload', ARGV[at + 3], 'from', from, 'to', total, 'copy', index - 2)
      redis.call('ZADD', sizes, total, id)
    end
    local cut = total - ARGV[2]
    for _, id in ipairs(redis.call('ZRANGEBYSCORE', sizes, 0, cut)) do redis.call('XDEL', stream, id) end
    redis.call('ZREMRANGEBYSCORE', sizes, 0, cut)
  end
  redis.call('SET', sent, ARGV[1], 'PX', ${KEEP_MS})
  ${KEEP_STREAMS}`,
)

/** KEYS: a caller's inbox. ARGV: a job and its result. It works in a full Redis, which it helps to empty. */
export const NOTIFY = script(
  'Notify',
  1,
  `local isKept = redis.call('PEXPIRE', KEYS[1], ${KEEP_MS}) == 1
  redis.call('XADD', KEYS[1], '*', 'event', 'completed', 'jobId', ARGV[1], 'returnvalue', ARGV[2])
  if not isKept then redis.call('PEXPIRE', KEYS[1], ${KEEP_MS}) end`,
)

/**
 * KEYS: a caller's inbox. ARGV: the start of a job's key, then each job and its
 * `retry`. Tells the inbox of those that have ended, and gives those that are running.
 */
export const AUDIT = script(
  'Audit',
  1,
  `local running = {}
  for at = 2, #ARGV, 2 do
    local function tell(event, ...) redis.call('XADD', KEYS[1], '*', 'event', event, 'jobId', ARGV[at], ...) end
    local added, started, finished, result, reason, stalls = unpack(redis.call('HMGET', ARGV[1] .. ARGV[at],
      '${FIELD.added}', '${FIELD.started}', '${FIELD.finished}', '${FIELD.result}', '${FIELD.reason}', '${FIELD.stalls}'))
    if not added then tell('lost')
    elseif result then tell('completed', 'returnvalue', result)
    elseif finished then tell('failed', 'failedReason', reason or '')
    elseif tonumber(stalls or 0) > tonumber(ARGV[at + 1]) then tell('orphaned')
    elseif started and redis.call('EXISTS', ARGV[1] .. ARGV[at] .. '${LOCK_SUFFIX}') == 1 then table.insert(running, ARGV[at]) end
  end
  return running`,
)

/**
 * KEYS: the completed jobs. ARGV: the start of a job's key, then jobs. Gives those that are there
 * but have not completed. BullMQ's own removal takes a long script for each job, about a fifth of a
 * small job's cost. A completed job of ours has no children, logs or lock, so two commands will do.
 */
export const SWEEP = script(
  'Sweep',
  1,
  `local others = {}
  for at = 2, #ARGV do
    local key = ARGV[1] .. ARGV[at]
    if redis.call('ZREM', KEYS[1], ARGV[at]) == 1 then redis.call('UNLINK', key)
    elseif redis.call('EXISTS', key) == 1 then table.insert(others, ARGV[at]) end
  end
  return others`,
)

/** KEYS: the active jobs. ARGV: the start of a job's key, and of a host's tokens. Gives jobs and tokens. */
export const FIND_LOCKED = script(
  'FindLocked',
  1,
  `local locked = {}
  for _, id in ipairs(redis.call('LRANGE', KEYS[1], 0, -1)) do
    local token = redis.call('GET', ARGV[1] .. id .. '${LOCK_SUFFIX}')
    if token and token:sub(1, #ARGV[2]) == ARGV[2] then table.insert(locked, { id, token }) end
  end
  return locked`,
)
