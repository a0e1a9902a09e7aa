import { runAsWorker } from 'synckit'
import { add, echo } from '../workloads.js'

const api = { add, echo }

runAsWorker((name, ...args) => api[name](...args))
