import { readSync } from 'node:fs'
import { builtinModule, noop, now } from '@taskwire/core/internal-helpers'
import { nodeEndpoint, PipeEndpoint } from '@taskwire/node-endpoint/internal'
import { canDrainPipes, PIPE_FROM_CHILD, PIPE_TO_CHILD } from '../both/node-flavour.js'
import { writeAll } from './node-output.js'
import type { WorkerScope } from './types.js'

const CHUNK_BYTES = 256 * 1024

/** Looking costs a system call, so what was read this lately counts as all there is. */
const FRESH_MS = 1

/** A write waits for room in the pipe, so what has been sent outlives this process. */
const write = (bytes: Uint8Array): void => {
  try {
    writeAll(PIPE_FROM_CHILD, bytes)
  } catch {
    // The parent is gone, and its channel is about to say so.
  }
}

/** The child's end of the pipes that its parent made for it. */
export const openPipes = (): Pick<WorkerScope, 'endpoint' | 'readAhead'> => {
  const { Socket } = builtinModule('net') as typeof import('node:net')
  const endpoint = new PipeEndpoint(nodeEndpoint(process), write)
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES)
  let readAt = 0
  const receive = (length: number): boolean => {
    readAt = now()
    endpoint.receive(buffer.subarray(0, length))
    return true
  }
  const options = { fd: PIPE_TO_CHILD, writable: false, onread: { buffer, callback: receive } }
  // Node's channel keeps the process alive, for as long as that is wanted.
  new Socket(options)
    .on('error', noop)
    .on('close', () => endpoint.end())
    .unref()
  if (!canDrainPipes) return { endpoint }
  return {
    endpoint,
    readAhead: () => {
      if (now() - readAt < FRESH_MS) return
      readAt = now()
      try {
        for (
          let length = readSync(PIPE_TO_CHILD, buffer);
          length;
          length = readSync(PIPE_TO_CHILD, buffer)
        ) {
          receive(length)
        }
      } catch {
        // Nothing more is there.
      }
    },
  }
}
