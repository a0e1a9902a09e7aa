// The build for browsers replaces this file with load-features.browser.ts.

import { Mapping, PoolEach, Subtasks } from './features.js'

export type Features = typeof import('./features.js')

export const loadFeatures = (): Features | Promise<Features> => ({ Mapping, PoolEach, Subtasks })
