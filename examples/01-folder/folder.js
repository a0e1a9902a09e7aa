import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

/** The regular files under `folder`, in order. Links are not followed. */
export const listFiles = (folder, onUnreadable) =>
  readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      if (!entry.isDirectory()) return entry.isFile() ? [path] : []
      try {
        return listFiles(path, onUnreadable)
      } catch (error) {
        onUnreadable(error)
        return []
      }
    })

/** The files of `minBytes` to `maxBytes`. Of several hard links to one file, only the first. */
export const filesOfSize = (paths, minBytes, maxBytes, onUnreadable) => {
  const seen = new Set()
  return paths.filter((path) => {
    try {
      const { size, dev, ino } = statSync(path, { bigint: true })
      const id = `${dev}:${ino}`
      return size >= minBytes && size <= maxBytes && !seen.has(id) && seen.add(id)
    } catch (error) {
      onUnreadable(error)
      return false
    }
  })
}
