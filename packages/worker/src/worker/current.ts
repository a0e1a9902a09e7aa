import { sharedState } from '@taskwire/core/internal-helpers'
import type { WorkerSelf, WorkerTools } from './types.js'

interface Current {
  /** The runtime of this worker, whichever copy of the library started it. */
  runtime?: WorkerTools
  /** The worker of the `local` backend whose code is running, if any is. */
  findLocal?(): WorkerTools | undefined
  isLoadingLocal?: boolean
  /** One for each copy of the library, to refresh what it exports. */
  readonly observers: (() => void)[]
}

export const current = sharedState<Current>('worker', { observers: [] })

export const refreshExports = (): void => {
  for (const observer of current.observers) observer()
}

export const defineGlobals = (members: object): void => {
  for (const [name, value] of Object.entries(members)) {
    // Not enumerable, and a script may declare its own of the same name.
    Reflect.defineProperty(globalThis, name, { value, writable: true, configurable: true })
  }
}

/** Puts `self.on` and the rest on the global `self`, which Node has to be given first. */
export const installGlobalSelf = (self: Partial<WorkerSelf>): void =>
  defineGlobals(globalThis.self ? self : { ...self, self: globalThis })

/** The same, where the global object is not taskwire's alone: what is there already stays. */
export const addMissingGlobals = (self: Partial<WorkerSelf>): void =>
  installGlobalSelf(
    Object.fromEntries(Object.entries(self).filter(([name]) => !(name in globalThis))),
  )
