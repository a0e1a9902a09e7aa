// The last measurement of every row, so that some can be measured again without the rest.

import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { ROWS } from './rows.js'

const FILE = new URL('results.json', import.meta.url)

const read = () => (existsSync(FILE) ? JSON.parse(readFileSync(FILE, 'utf8')) : {})

/** Replaces one row's result, and drops those of rows that no longer exist. */
export const saveResult = ({ id, scores }) => {
  const machine = `Node ${process.versions.node} on ${process.platform}, ${availableParallelism()} cores of ${cpus()[0].model}`
  const saved = { ...read(), [id]: { machine, scores } }
  const inOrder = Object.fromEntries(ROWS.map((row) => [row.id, saved[row.id]]))
  writeFileSync(FILE, `${JSON.stringify(inOrder, null, 2)}\n`)
}

/** The rows that have a result, each with its `machine` and `scores`. */
export const savedResults = () => {
  const saved = read()
  return ROWS.filter(({ id }) => saved[id]).map((row) => ({ ...row, ...saved[row.id] }))
}
