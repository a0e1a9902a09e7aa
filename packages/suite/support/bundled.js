// What the tests of taskwire/plugin share.

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { filesIn } from './samples.js'
import { ROOT } from './scripts.js'

export const TOOLS = join(ROOT, 'packages/suite/node_modules')
export const VITE = join(TOOLS, 'vite/bin/vite.js')
export const VITE_6 = 'vite6@npm:vite@6.4.6'
export const VITE_7 = 'vite7@npm:vite@7.3.8'
export const REACT = ['react@19.3.1', 'react-dom@19.3.1']

/** For a config file to import one of the suite's tools. */
export const toolUrl = (path) => JSON.stringify(pathToFileURL(join(TOOLS, path)))

export const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]))

export const README_FILES = Object.fromEntries(filesIn('README.md').slice(0, 2))

/** A Cluster whose worker works only if it was bundled, and was run after its start message. */
export const POOL_FILES = {
  'pool.js': `import { Cluster } from 'taskwire'
    export const runPool = async (options) => {
      const url = new URL('./jobs/scale.js', import.meta.url)
      const pool = new Cluster(url, { threads: 2, workerData: 10, ...options })
      const results = await Promise.all([pool.proxy.scale(1), pool.proxy.half(8), pool.proxy.where()])
      await pool.close()
      return results.join()
    }`,
  'jobs/scale.js': `import { workerData } from 'taskwire'
    import { multiply } from './multiply.js'
    const factor = workerData
    export const scale = (n) => multiply(n, factor)
    export const half = async (n) => (await import('./lazy.js')).half(n)
    export default {
      where: () => (globalThis.importScripts ? 'web' : globalThis.process.send ? 'process' : 'thread'),
    }`,
  'jobs/multiply.js': 'export const multiply = (a, b) => a * b',
  'jobs/lazy.js': 'export const half = (n) => n / 2',
}

/** The files in `folder` that are taskwire's runtime.js, under whatever name. */
export const runtimesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .filter((name) => {
      // Only it has the loader of classic scripts, whose pattern this is.
      return readFileSync(join(folder, name), 'utf8').includes('JSON|regular expression')
    })

/** Has a page keep what it logs, as `logged`. */
export const KEEP_LOGS =
  '<script>logged = []; console.log = (line) => logged.push(String(line))</script>'

export const logsOf = async (page, count) => {
  await page.waitForFunction((least) => globalThis.logged.length >= least, count, {
    timeout: 120_000,
  })
  return page.evaluate(() => globalThis.logged)
}

/** How a build ended. Rolldown's notice that it was slow tells of the machine's load, and is left out. */
export const outcomeOf = async ({ done }) => {
  const { code, stderr } = await done
  return { code, stderr: stderr.replace(/\[PLUGIN_TIMINGS\][\s\S]*?Learn more at \S+\s*/g, '') }
}
