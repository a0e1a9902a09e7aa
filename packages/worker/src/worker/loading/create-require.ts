import Module from 'node:module'

/** Were it imported by name, webpack would take each call for its own to resolve, and drop it. */
export const { createRequire } = Module
