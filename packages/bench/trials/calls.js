import { setTimeout as sleep } from 'node:timers/promises'
import { CALLS, repeatFor, throughput, timed } from '../measure.js'
import { LIBRARIES } from '../rpc/libraries.js'
import { check } from '../workloads.js'

export const calls = async (library, { backend, call, inFlight }) =>
  throughput(CALLS[call](await LIBRARIES[library](backend)), inFlight)

/** Calls a second, when `size` of them are made in one tick. */
export const burst = async (library, { size }) => {
  const api = await LIBRARIES[library]('thread')
  const run = async () => {
    const sums = await Promise.all(Array.from({ length: size }, (_, n) => api.add(n, 1)))
    check(
      sums.every((sum, n) => sum === n + 1),
      'add',
    )
  }
  await repeatFor(run)
  // Several, since one burst may or may not meet a full collection.
  const bursts = 5
  const { ms, cpuMs } = await timed(async () => {
    for (let done = 0; done < bursts; done++) await run()
  })
  return { value: ((bursts * size) / ms) * 1000, cores: cpuMs / ms }
}

/** Microseconds of the whole process's CPU time for each call, with a pause after every one. */
export const lightLoad = async (library, { pauseMs }) => {
  const call = CALLS.add(await LIBRARIES[library]('thread'))
  let made = 0
  const callAndPause = async () => {
    await call(made++)
    await sleep(pauseMs)
  }
  // At full speed first, or the figure would include V8's optimising.
  await repeatFor(() => call(made++))
  await repeatFor(callAndPause)
  made = 0
  const { ms, cpuMs } = await timed(() => repeatFor(callAndPause, 3000))
  return { value: (cpuMs / made) * 1000, cores: cpuMs / ms }
}

const PAYLOADS = {
  buffer: [
    () => new Uint8Array(64 * 1024 * 1024).fill(7).buffer,
    (got) => new Uint8Array(got).at(-1) === 7,
    5000,
  ],
  objects: [
    () =>
      Array.from({ length: 100_000 }, (_, id) => ({
        id,
        name: `row ${id}`,
        score: id / 7,
        active: id % 2 === 0,
      })),
    (got) => got[99_999].name === 'row 99999',
    3,
  ],
  string: [
    () => Buffer.alloc(10_000_000, 'abc').toString(),
    (got) => got.length === 10_000_000,
    10,
  ],
}

/** Milliseconds for one large value to go there and back. */
export const payload = async (library, { kind }) => {
  const api = await LIBRARIES[library]('thread')
  const [create, isRight, trips] = PAYLOADS[kind]
  let value = create()
  const travel = async () => {
    for (let trip = 0; trip < trips; trip++) {
      value = await api.echo(value)
      check(isRight(value), kind)
    }
  }
  await repeatFor(travel)
  const { ms, cpuMs } = await timed(travel)
  return { value: ms / trips, cores: cpuMs / ms }
}

/** Megabytes a second that go to a process and come back, each counted once. */
export const processBytes = async (library, { size, trips }) => {
  const api = await LIBRARIES[library]('process')
  const original = new Uint8Array(size).map((_, index) => index % 251)
  let bytes = original.slice()
  const travel = async () => {
    bytes = await api.echo(bytes)
  }
  await repeatFor(travel)
  const { ms, cpuMs } = await timed(async () => {
    for (let trip = 0; trip < trips; trip++) await travel()
  })
  // Each trip sends what the last one returned, so this checks them all.
  check(Buffer.compare(bytes, original) === 0, 'bytes')
  return { value: (size * trips) / ms / 1000, cores: cpuMs / ms }
}

/** Milliseconds from before the library's import to its first answer. */
export const startUp = async (library) => {
  const { result, ms, cpuMs } = await timed(async () =>
    (await LIBRARIES[library]('thread')).add(1, 2),
  )
  check(result === 3, 'add')
  return { value: ms, cores: cpuMs / ms }
}

/** Small items a second from a generator. */
export const stream = async (library) => {
  const api = await LIBRARIES[library]('thread')
  const limit = library === 'Comlink' ? 10_000 : 400_000
  const read = async () => {
    let expected = 0
    if (library === 'Comlink') {
      await api.open(limit)
      for (let step = await api.next(); !step.done; step = await api.next())
        check(step.value === expected++, 'item')
    } else {
      for await (const item of api.count(limit)) check(item === expected++, 'item')
    }
    check(expected === limit, 'count')
  }
  await read()
  const { ms, cpuMs } = await timed(read)
  return { value: (limit / ms) * 1000, cores: cpuMs / ms }
}
