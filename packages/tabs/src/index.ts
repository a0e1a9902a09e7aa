export { TabWorker, type TabWorkerOptions } from './tab-worker.js'
