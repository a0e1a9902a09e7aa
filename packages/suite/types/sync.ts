import { ProxyWorker, type remote } from 'taskwire'
import { type Sync, sync } from 'taskwire/sync'
import { type Equal, expectType } from './expect-type.js'

declare class Counter {
  constructor(start: number)
  add(step: number): number
}

interface Api {
  version: number
  math: { add(a: number, b: number): number }
  format(text: string, width?: number): Promise<string>
  open(): ReturnType<typeof remote<Counter>>
  read(counter: Counter): number
  Counter: typeof Counter
}

const worker = new ProxyWorker<Api>('worker.js')
const api: Sync<typeof worker.proxy> = sync(worker.proxy)

const results = [
  api.math.add(1, 2),
  sync(worker.with({ timeout: 1 })).format('a'),
  sync(api.open()).add(1),
  sync(new api.Counter(1)).add(1),
  api.read(sync(api.open())),
  await api.version,
] as const
expectType<Equal<typeof results, readonly [number, string, number, number, number, number]>>()

sync(new ProxyWorker('worker.js').proxy).anything.goes('at all')

// @ts-expect-error: wrong argument
api.format(1)
// @ts-expect-error: no such method
api.missing()
// @ts-expect-error: the result is no promise
api.format('a').then
