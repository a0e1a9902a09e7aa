// Timers, errors, option checks and other helpers that know nothing of calls. See internal.ts.

export { unwatchAbort, watchAbort } from './kernel/abort.js'
export { type AsyncContext, bindToContext, captureContext } from './kernel/async-context.js'
export { type AsyncStorage, createAsyncStorage } from './kernel/async-storage.js'
export { builtinModule } from './kernel/builtin-module.js'
export { asFailure, cloneError, closed, malformed, messageOf } from './kernel/errors.js'
export { Fifo } from './kernel/fifo.js'
export { natives } from './kernel/natives.js'
export {
  aBoolean,
  aCount,
  aDuration,
  aFunction,
  anObject,
  anyValue,
  aString,
  checkOptions,
  describeValue,
  LONGEST_TIMER_MS,
  type OptionRule,
  type OptionRules,
  oneOf,
} from './kernel/options.js'
export {
  type Deferred,
  defer,
  isNode,
  isObject,
  microtask,
  noop,
  sharedState,
  tagOf,
  warn,
} from './kernel/platform.js'
export { ASYNC_DISPOSE, DISPOSE } from './kernel/target.js'
export { guard, nextTurn, now, setRepeatingTimer, setTimer, sleep } from './kernel/timers.js'
