import { Cluster } from '@taskwire/cluster'
import { ANNOUNCE_ONLINE, type EachSettings, RUN_EACH } from '@taskwire/cluster/internal'
import { type Path, placeOf, relay, type Session, type Target } from '@taskwire/core/internal'
import { noop } from '@taskwire/core/internal-helpers'
import type { ProxyWorker } from '@taskwire/worker'
import { ANNOUNCE, LIFECYCLE_EVENTS, REPORT } from '@taskwire/worker/internal'

export const targetOf = (proxy: unknown): Target => placeOf(proxy)?.target as Target

/** A Cluster that passes its workers' values and events on, whatever their types and names. */
export class RelayingCluster extends Cluster {
  onEvent: (name: string, args: unknown[]) => void = noop

  complain(error: unknown): void {
    this[REPORT](error)
  }

  runEach(
    items: Iterable<unknown>,
    settings: EachSettings,
    path: Path,
    rest: unknown[],
  ): AsyncIterable<unknown> {
    return this[RUN_EACH](items, settings, path, rest)
  }

  protected override [ANNOUNCE_ONLINE](worker: ProxyWorker): Promise<unknown>[] {
    const { session } = targetOf(worker.proxy) as Target & { session: Session }
    session.channel.rules.relay = relay
    return super[ANNOUNCE_ONLINE](worker)
  }

  protected override [ANNOUNCE](name: string, ...args: unknown[]): void {
    if (name === 'message' || !LIFECYCLE_EVENTS.includes(name)) this.onEvent(name, args)
    super[ANNOUNCE](name, ...args)
  }
}
