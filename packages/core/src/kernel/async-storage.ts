import { builtinModule } from './builtin-module.js'

export interface AsyncStorage<Store> {
  run<Args extends unknown[], Result>(
    store: Store,
    action: (...args: Args) => Result,
    ...args: Args
  ): Result
  getStore(): Store | undefined
}

/** An AsyncLocalStorage, where there is such a class. */
export const createAsyncStorage = <Store>(): AsyncStorage<Store> | undefined => {
  const hooks = builtinModule<{ AsyncLocalStorage: new () => AsyncStorage<Store> }>('async_hooks')
  return hooks && new hooks.AsyncLocalStorage()
}
