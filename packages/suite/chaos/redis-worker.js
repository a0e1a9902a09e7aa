import { appendFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { self } from 'taskwire'

export const triple = (number) => number * 3

export const work = async (id, size, milliseconds) => {
  appendFileSync(process.env.CHAOS_LOG, `started ${id}\n`)
  self.emit('working', id)
  await setTimeout(milliseconds)
  return `${id}:`.padEnd(size, 'x')
}
