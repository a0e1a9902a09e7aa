export type {
  CallOptions,
  Connection,
  CurrentTask,
  CustomType,
  Endpoint,
  Remote,
  RemoteFunction,
  RemoteObject,
} from '@taskwire/core'
export {
  copy,
  currentTask,
  registerType,
  release,
  remote,
  TaskwireError,
  transfer,
} from '@taskwire/core'
export {
  cancellation,
  connect,
  type Feature,
  type LiteOptions,
  references,
  streams,
} from './lite.js'
