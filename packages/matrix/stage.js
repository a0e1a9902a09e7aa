import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

/** A worker has no import map, so in a browser the library has to be named by its URL. */
const withUrls = (code) =>
  code.replace(
    /(from ["'])taskwire(?:\/([\w-]+))?(["'])/g,
    (_, open, name = 'index', close) => `${open}/dist/browser/${name}.js${close}`,
  )

/** A test's name starts with that of its file, so that a filter can choose files. */
const loadingOf = (file) =>
  `await inFile('${basename(file, '.test.js')}', () => import('../suite/shared/${file}'))`

/**
 * Lays the shared suite out as one file beside its fixtures, in `server` and `browser` of a new
 * folder, which it gives. The folder is in this package, from where `taskwire` can be imported.
 */
export const stage = async () => {
  mkdirSync(here('staged'), { recursive: true })
  const folder = mkdtempSync(here('staged/suite-'))
  const [server, browser] = [join(folder, 'server'), join(folder, 'browser')]
  await build({
    stdin: {
      contents: [
        "import { inFile } from 'vitest'",
        "export { runTests } from 'vitest'",
        ...readdirSync(here('../suite/shared')).map(loadingOf),
      ].join('\n'),
      resolveDir: here('.'),
    },
    bundle: true,
    format: 'esm',
    alias: { vitest: here('harness.js') },
    external: ['taskwire'],
    outfile: join(server, 'support/suite.js'),
  })
  cpSync(here('../suite/fixtures'), join(server, 'fixtures'), { recursive: true })
  cpSync(server, browser, { recursive: true })
  for (const name of readdirSync(browser, { recursive: true })) {
    const file = join(browser, name)
    if (name.endsWith('.js')) writeFileSync(file, withUrls(readFileSync(file, 'utf8')))
  }
  cpSync(here('in-browser.html'), join(browser, 'index.html'))
  return folder
}
