import type { Entry } from '../../both/topics.js'

/** Under `node --watch`, a program tells the watcher of each file that it loads. */
const report = (message: object): unknown =>
  process.env.WATCH_REPORT_DEPENDENCIES && process.send?.(message)

/** Has the worker's file watched, though it may be read and not imported, or fail to load. */
export const watchEntry = (entry: Entry): unknown =>
  'url' in entry && entry.url.startsWith('file:') && report({ 'watch:import': [entry.url] })

/** Passes a worker's report on, if the message is one. */
export const takeWatchReport = (data: unknown): boolean => {
  const isReport = ['watch:import', 'watch:require'].some((key) => key in Object(data))
  if (isReport) report(data as object)
  return isReport
}
