// Records each package's public types, so that a break shows in review: npm run api
// It also completes the entry points in each package.json.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { manifests } from './manifests.mjs'

const fromHere = (path) => new URL(path, import.meta.url)

const names = () =>
  Object.keys(JSON.parse(readFileSync(fromHere('../../package.json'), 'utf8')).exports)
    .map((entry) => entry.slice(2))
    .filter((name) => /^[a-z-]+$/.test(name))

const withoutComments = (types) =>
  types.replace(/^ *\/\*\*[\s\S]*?\*\/\n/gm, '').replace(/\n{2,}/g, '\n')

/** `[file, what it should hold]` for each package, from the build. */
export const records = () =>
  names().map((name) => [
    fromHere(`api/${name}.txt`),
    withoutComments(readFileSync(fromHere(`../${name}/dist/index.d.ts`), 'utf8')),
  ])

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync(fromHere('api'), { recursive: true })
  for (const [file, text] of [...records(), ...manifests()]) writeFileSync(file, text)
}
