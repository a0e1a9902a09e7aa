export interface Cancellable {
  cancel(reason: unknown): void
}

// One listener on a signal serves all who watch it, and goes when the last of them does.
const watchers = new WeakMap<AbortSignal, Set<Cancellable>>()

function cancelWatchers(this: AbortSignal): void {
  for (const watcher of watchers.get(this) ?? []) {
    unwatchAbort(this, watcher)
    watcher.cancel(this.reason)
  }
}

export const watchAbort = (signal: AbortSignal, watcher: Cancellable): void => {
  const others = watchers.get(signal)
  if (others) {
    others.add(watcher)
    return
  }
  watchers.set(signal, new Set([watcher]))
  signal.addEventListener('abort', cancelWatchers)
}

export const unwatchAbort = (signal: AbortSignal, watcher: Cancellable): void => {
  const all = watchers.get(signal)
  if (!all?.delete(watcher) || all.size) return
  watchers.delete(signal)
  signal.removeEventListener('abort', cancelWatchers)
}
