/** WebKitGTK isolates a page that asks for it, and still gives it no shared memory. */
export const hasSharedMemory = !!globalThis.crossOriginIsolated && 'SharedArrayBuffer' in globalThis
