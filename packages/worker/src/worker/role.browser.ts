export const mayBeFactoryWorker = 'DedicatedWorkerGlobalScope' in globalThis
export const isMainThread = !('WorkerGlobalScope' in globalThis)
