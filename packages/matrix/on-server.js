// Runs the staged suite in whichever runtime runs this file: on-server.js BACKEND FILTER

const [backend, filter = ''] = process.argv.slice(2)
globalThis.variant = { backend }
const { runTests } = await import('./staged/server/support/suite.js')
const { passed, failed, skipped } = await runTests(filter, console.log)
console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`)
process.exit(failed || !passed ? 1 : 0)
