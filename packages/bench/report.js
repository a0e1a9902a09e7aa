import { readFileSync, writeFileSync } from 'node:fs'
import { drawChart } from './chart.js'
import { format } from './format.js'
import { PREVIOUS } from './previous.js'
import { RELEASED } from './released.js'

const verdictsOf = ({ entrants, scores, targets }) =>
  targets.flatMap(({ of, against, least, most }) => {
    const ours = scores.find(({ name }) => name === (of ?? entrants[0]))
    const rivals = scores.filter(({ name }) => against?.includes(name))
    if (!ours || (against && !rivals.length)) return []
    const best = rivals.sort((a, b) => (least ? b.value - a.value : a.value - b.value))[0]
    const figure = ours.value / (best?.value ?? 1)
    const isMet = least ? figure >= least : figure <= most
    const result = best ? `${format(figure)} × ${best.name}` : format(figure)
    return {
      result: of ? `${of}: ${result}` : result,
      target: least ? `at least ${least}` : `at most ${most}`,
      verdict: isMet ? 'met' : 'MISSED',
    }
  })

const spreadOf = ({ low, high }) => (low === high ? '' : `${format(low)} to ${format(high)}`)
const coresOf = ({ cores }) => (cores ? cores.toFixed(1) : '')

export const describeRow = (row) =>
  [
    `${row.title} (${row.unit})`,
    ...row.scores.map(
      (score) =>
        `  ${score.name.padEnd(30)}${format(score.value).padStart(10)}  ${spreadOf(score).padEnd(24)}${coresOf(score)}`,
    ),
    ...verdictsOf(row).map(
      ({ result, target, verdict }) => `  => ${result}; ${target}: ${verdict}`,
    ),
  ].join('\n')

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

/** For users, who compare libraries and not releases. Targets are in the benchmark's own output. */
const sectionOf = (rows) =>
  table(
    ['work', 'who', 'median', 'lowest to highest', 'cores used'],
    rows.flatMap((row) =>
      row.scores
        .filter(({ name }) => name !== RELEASED)
        .map((score, index) => [
          index ? '' : `${row.title} (${row.unit})`,
          score.name,
          format(score.value),
          spreadOf(score),
          coresOf(score),
        ]),
    ),
  )

/** What real programs meet comes first. */
const SECTIONS = [
  'Cold jobs',
  'Real jobs',
  'Large values and start-up',
  'Pools',
  'Calls',
  'Bytes between processes',
  'Memory and size',
]

/** The machine of most rows comes first; any other names the rows that it measured. */
const machinesOf = (results) =>
  [...new Set(results.map(({ machine }) => machine))]
    .map((machine) => results.filter((row) => row.machine === machine))
    .sort((a, b) => b.length - a.length)
    .map((rows, index) => {
      const ids = rows.map(({ id }) => `\`${id}\``).join(', ')
      return index ? `${rows[0].machine}, for ${ids}.` : `${rows[0].machine}.`
    })

const MARKS = /(<!-- measured -->)[\s\S]*(<!-- \/measured -->)/

const withoutPrevious = (row) => ({
  ...row,
  scores: row.scores.filter(({ name }) => name !== PREVIOUS),
})

export const writeReport = (saved) => {
  const results = saved.map(withoutPrevious)
  const page = new URL('../../docs/performance.md', import.meta.url)
  const sections = [...new Set([...SECTIONS, ...results.map(({ section }) => section)])].map(
    (name) => `### ${name}\n\n${sectionOf(results.filter(({ section }) => section === name))}`,
  )
  const text = [...machinesOf(results), ...sections].join('\n\n')
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(MARKS, (_, open, close) => `${open}\n${text}\n${close}`),
  )
  writeFileSync(new URL('performance.svg', page), drawChart(results.filter((row) => row.isCharted)))
}
