/** Bun and Deno run the build for Node, but differ from it in the details. */
export const isGenuineNode = !process.versions.bun && !process.versions.deno

/** Set for the length of a factory's call, so that the worker it makes knows who started it. */
export const SUPERVISOR_FLAG = 'TASKWIRE_SUPERVISOR'

/** Whether a child process gets pipes of its own. Elsewhere packets go over Node's channel. */
export const hasPipes = isGenuineNode

/** On Windows a pipe cannot be read without waiting, so no side knows that it has all that was written. */
export const canDrainPipes = process.platform !== 'win32'

// The child's descriptors. It reads one without blocking and writes the other with, so they are two.
export const PIPE_TO_CHILD = 4
export const PIPE_FROM_CHILD = 5
