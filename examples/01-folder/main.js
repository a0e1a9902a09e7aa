// Hashes and compresses every file of a folder, first in this thread and then on a Cluster.
//
//   npm start [-- FOLDER]

import { createHash } from 'node:crypto'
import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Cluster } from 'taskwire'
import { readBlocks } from './blocks.js'
import { filesOfSize, listFiles } from './folder.js'
import { progressBar } from './progress.js'
import * as local from './worker.js'

// For the default folder: files worth compressing, without the few binaries that outweigh the rest.
const [MIN_KIB, MAX_KIB] = [16, 512]

const [given] = process.argv.slice(2)
// npm runs scripts in the package's folder, and says where the user was.
const folder = resolve(
  process.env.INIT_CWD ?? '.',
  given ?? fileURLToPath(new URL('../../node_modules', import.meta.url)),
)
if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
  console.error(`${folder} is not a folder. Usage: npm start -- FOLDER`)
  process.exit(1)
}

const unreadable = new Set()
const onUnreadable = ({ message }) => void unreadable.add(message)
const listed = listFiles(folder, onUnreadable)
const paths = given ? listed : filesOfSize(listed, MIN_KIB * 1024, MAX_KIB * 1024, onUnreadable)
console.log(`${paths.length} files${given ? '' : ` of ${MIN_KIB} to ${MAX_KIB} KiB`} in ${folder}`)

// Read once beforehand, or the first run would fill the file cache for the second.
for (const path of paths) {
  try {
    readBlocks(path, () => {})
  } catch (error) {
    onUnreadable(error)
  }
}

/** Adds up the results of `begin()`. Whatever that has to start is on the clock too. */
const total = async (begin) => {
  const start = performance.now()
  const totals = { files: 0, bytes: 0, compressed: 0 }
  const hash = createHash('sha256')
  for await (const result of begin()) {
    if (result.unreadable) {
      unreadable.add(result.unreadable)
      continue
    }
    totals.files++
    totals.bytes += result.bytes
    totals.compressed += result.compressed
    hash.update(result.sha256)
  }
  return { ...totals, sha256: hash.digest('hex'), ms: performance.now() - start }
}

const alone = await total(function* () {
  const onProgress = progressBar('One thread')
  for (const [index, path] of paths.entries()) {
    yield local.files.digest(path)
    onProgress({ done: index + 1, total: paths.length })
  }
})

let cluster
const pooled = await total(() => {
  cluster = new Cluster(new URL('./worker.js', import.meta.url))
  return cluster.each(paths, { onProgress: progressBar('Cluster') }).files.digest()
})
await cluster.ready
const workers = cluster.workers.length
await cluster.close()

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(2)} MB`
for (const message of unreadable) console.error(`Left out: ${message}`)
if (pooled.sha256 !== alone.sha256) console.error('Files changed between the two runs.')
console.log(`
Files       ${pooled.files}
Size        ${megabytes(pooled.bytes)}, compressed ${megabytes(pooled.compressed)}
SHA-256     ${pooled.sha256} (of the files' hashes, in order)
One thread  ${alone.ms.toFixed(0)} ms
Cluster     ${pooled.ms.toFixed(0)} ms on ${workers} workers, their start included
Speed-up    ${(alone.ms / pooled.ms).toFixed(2)}×`)
