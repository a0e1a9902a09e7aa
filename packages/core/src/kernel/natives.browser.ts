export const isDomEmulated = false

export const natives = globalThis

export const moveInDeno = undefined
