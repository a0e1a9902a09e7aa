import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const PACKAGES = fileURLToPath(new URL('../../../node_modules/.pnpm', import.meta.url))

/** Hidden entries are left out: tools write them, so they differ between installations. */
const filesUnder = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.')) return []
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return filesUnder(path)
    return entry.isFile() ? [path] : []
  })

/** So many installed files, evenly spread over the packages, and the same for the same lockfile. */
export const pickFiles = ({ count, maxKiB, ending = '' }) => {
  const endings = [ending].flat()
  const all = filesUnder(PACKAGES)
    .filter(
      (path) => endings.some((end) => path.endsWith(end)) && statSync(path).size <= maxKiB * 1024,
    )
    .sort()
  if (all.length < count) throw new Error(`${count} files are needed, and ${all.length} fit.`)
  const paths = Array.from({ length: count }, (_, n) => all[Math.floor((n * all.length) / count)])
  // Into the file cache, or the first entrant would fill it for the others.
  for (const path of paths) readFileSync(path)
  return paths
}
