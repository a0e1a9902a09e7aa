export const { Worker } = globalThis
