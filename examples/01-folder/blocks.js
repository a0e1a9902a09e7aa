import { closeSync, openSync, readSync } from 'node:fs'

const block = Buffer.alloc(4 * 1024 * 1024)

/** Reads a block at a time, so that a file of any size fits in memory. */
export const readBlocks = (path, onBlock) => {
  const file = openSync(path)
  try {
    for (let length = readSync(file, block); length; length = readSync(file, block))
      onBlock(block.subarray(0, length))
  } finally {
    closeSync(file)
  }
}
