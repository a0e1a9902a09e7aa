export const threads = undefined
