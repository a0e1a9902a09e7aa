export { SHARE_ENV } from './both/share-env.js'
export type { Backend, CloseOptions } from './parent/options.js'
export { ProxyWorker, type WorkerEvents, type WorkerOptions } from './parent/proxy-worker.js'
export { inline, type WorkerSource } from './parent/source.js'
export type { PendingCall, TaskInfo } from './parent/task-events.js'
export { Worker } from './parent/web-worker.js'
export {
  expose,
  isMainThread,
  onCall,
  onClose,
  parent,
  self,
  workerData,
  workerId,
} from './worker/api.js'
export type { Parent, WorkerSelf, WorkerTools } from './worker/types.js'
