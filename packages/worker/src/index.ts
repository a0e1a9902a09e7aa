export {
  expose,
  isMainThread,
  onCall,
  onClose,
  parent,
  self,
  workerData,
  workerId,
} from './inside/api.js'
export type { Parent, WorkerSelf, WorkerTools } from './inside/types.js'
export { type Backend, type CloseOptions, SHARE_ENV, type WorkerOptions } from './options.js'
export { ProxyWorker, type WorkerEvents } from './parent/proxy-worker.js'
export type { PendingCall, TaskInfo } from './parent/task-events.js'
export { inline, type WorkerSource } from './source.js'
export { Worker } from './web-worker.js'
