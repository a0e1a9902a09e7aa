import * as threads from 'node:worker_threads'
import { SUPERVISOR_FLAG } from '../both/node-flavour.js'

/** Whether a ProxyWorker's factory has started this thread or process. */
export const mayBeFactoryWorker = threads.isMainThread
  ? process.env[SUPERVISOR_FLAG] === `${process.ppid}`
  : threads.getEnvironmentData(SUPERVISOR_FLAG) === true

export const isMainThread = threads.isMainThread && !mayBeFactoryWorker
