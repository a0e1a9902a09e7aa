export const isDomEmulated = false

export const natives = globalThis
