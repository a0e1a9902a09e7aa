/** What to print of a run, and whether it passed: it did if it got to its end with no failure. */
export const summarize = (events, ending, isVerbose) => {
  const lines = []
  const totals = { passed: 0, failed: 0, skipped: 0 }
  for (const [index, { name, state, errors = [], time }] of events.entries()) {
    if (!(state in totals)) continue
    totals[state]++
    for (const error of errors) lines.push(`FAIL ${name}\n     ${error}`)
    if (state === 'skipped') lines.push(`skip ${name}`)
    else if (isVerbose) lines.push(`${time - (events[index - 1]?.time ?? time)} ms  ${name}`)
  }
  const last = events.at(-1)
  const hasFinished = last?.state === 'finished'
  if (!hasFinished) {
    const where = last ? `${last.state === 'running' ? 'in' : 'after'} "${last.name}"` : 'at once'
    lines.push(`FAIL The run ${ending} ${where}.`)
  }
  lines.push(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`)
  return { text: lines.join('\n'), hasPassed: hasFinished && totals.passed > 0 && !totals.failed }
}
