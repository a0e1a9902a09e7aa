// Runs the staged suite in whichever runtime runs this file.
//
//   on-server.js SUITE BACKEND FILTER REPORT_FILE

import { appendFileSync } from 'node:fs'

const [suite, backend, filter, reportFile] = process.argv.slice(2)
globalThis.variant = { backend }
const { runTests } = await import(suite)
await runTests(filter, (event) =>
  appendFileSync(reportFile, `${JSON.stringify({ ...event, time: Date.now() })}\n`),
)
process.exit(0)
