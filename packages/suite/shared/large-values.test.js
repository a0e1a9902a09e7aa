import { describe, expect, it, onTestFinished } from 'vitest'
import { createRows, inspect, make, PLACES } from '../fixtures/large-values.js'
import { registerMoney } from '../fixtures/money.js'
import { isBrowser, movesBuffers, range, spawn } from '../support/workers.js'

const SMALL = 20
const LARGE = 20_000

const start = (options) => spawn('large-values.js', options)

const outcomeOf = async (arrival, afterwards) => {
  const outcome = await arrival.then(
    (arrived) => ({ arrived }),
    (error) => (error.code ? { code: error.code, path: error.path } : Promise.reject(error)),
  )
  return { ...outcome, senderHas: await afterwards?.() }
}

const asArgument = (proxy, recipe) => {
  const { value, afterwards } = make(recipe)
  return outcomeOf(proxy.inspect(recipe, value), afterwards)
}

const asResult = (proxy, recipe) =>
  outcomeOf(
    proxy.give(recipe).then((value) => inspect(recipe, value)),
    proxy.afterGiving,
  )

/**
 * Sends each recipe's value, small and large, as an argument and as a result. The first two also go
 * to the worker while it loads. `expected(recipe, root)` is given the start of an error's path.
 */
const expectEveryWay = async (recipes, expected, options) => {
  const { proxy } = start(options)
  const check = async (way, send, root, recipe) =>
    expect(await send(proxy, recipe), `${way}: ${JSON.stringify(recipe)}`).toEqual(
      expected(recipe, root),
    )
  const sized = (list) =>
    list.flatMap((recipe) => [SMALL, LARGE].map((size) => ({ ...recipe, size })))

  await Promise.all(
    sized(recipes.slice(0, 2)).map((recipe) => check('early', asArgument, 'args[1]', recipe)),
  )
  await proxy.echoAll()
  for (const recipe of sized(recipes)) {
    await check('argument', asArgument, 'args[1]', recipe)
    await check('result', asResult, 'result', recipe)
  }
}

const inEveryPlace = (member) => Object.keys(PLACES).map((place) => ({ member, place }))

const bytes = (type, bufferBytes) => ({ type, items: [1, 2], bufferBytes })
const plain = (fields) => ({ isPlain: true, fields })

describe('large values behave as small ones', () => {
  describe('wherever they hold', () => {
    // What the sender has afterwards is how often a getter was read, or the length of a view.
    it.each([
      ['a getter', { arrived: 1, senderHas: 1 }],
      ['a getter that gives a function', { arrived: 1, senderHas: 1 }],
      ['a function', { arrived: 2 }],
      [
        'an error',
        { arrived: ['RangeError: too big', true, { code: 'E_BIG' }, 'TypeError: root'] },
      ],
      ['a plain object marked remote()', { arrived: 2, senderHas: ['kept', 'added'] }],
      ['a typed array', { arrived: bytes('Uint16Array', 4), senderHas: movesBuffers ? 0 : 2 }],
      ['a typed array marked copy()', { arrived: bytes('Uint16Array', 4), senderHas: 2 }],
      ['a partial view', { arrived: bytes('Uint8Array', 2), senderHas: 2 }],
      ['a URL', { arrived: 'https://example.com/a?b' }],
      ['a plain object that is async iterable', { arrived: [1, 2] }],
      ['a Proxy', { arrived: plain({ x: 'trapped' }) }],
      ['an instance of an unknown class', { arrived: plain({ x: 1 }) }],
    ])('%s', (member, outcome) => expectEveryWay(inEveryPlace(member), () => outcome))

    it.skipIf(isBrowser)('a Buffer (browsers have none)', () =>
      expectEveryWay(inEveryPlace('a Buffer'), () => ({
        arrived: bytes('Buffer', 2),
        senderHas: 2,
      })),
    )

    it('a registered type', () => {
      onTestFinished(registerMoney())
      return expectEveryWay(inEveryPlace('a registered type'), () => ({ arrived: 250 }), {
        workerData: 'with money',
      })
    })

    it.each([
      ['a symbol', {}],
      ['a WeakMap', {}],
      ['a getter that throws', { senderHas: 1 }],
    ])('%s, which is refused with its path', (member, rest) =>
      expectEveryWay(inEveryPlace(member), ({ place, size }, root) => ({
        code: 'ERR_UNCLONEABLE',
        path: root + PLACES[place].path(size),
        ...rest,
      })),
    )
  })

  it.each([
    ['a getter as the last of many keys', { arrived: 1, senderHas: 1 }],
    ['a getter that gives the rows', { arrived: true, senderHas: 1 }],
    ['a getter, with a function long after it', { arrived: [1, 'called'], senderHas: 1 }],
    ['a getter, with a Proxy long after it', { arrived: [1, { x: 1 }], senderHas: 1 }],
    ['a getter in an object that appears twice', { arrived: [1, true], senderHas: 1 }],
    ['cycles', { arrived: [true, true] }],
    [
      'objects shared with a part that holds a callback',
      { arrived: [true, true, true, 'before', 'after'] },
    ],
    ['objects shared with an error', { arrived: true }],
    ['a cycle through a part that holds a callback', { arrived: [true, 'called'] }],
    ['a graph with 2 ** 60 paths', { arrived: 60 }],
    ['the same rows, once for each row', { arrived: 1 }],
    ['instances as rows', { arrived: [plain({ x: 1 }), plain({ x: 1 })] }],
    ['a hole, and a name that makes up the count', { arrived: [false, true, 'kept'] }],
    ['an array that is nearly all holes', { arrived: [2 ** 32 - 1, false, 'last'] }],
    ['a __proto__ key', { arrived: [['__proto__'], false] }],
  ])('with %s', (shape, outcome) => expectEveryWay([{ shape }], () => outcome))

  it.each([
    [1000, {}],
    [8, { maxDepth: 8 }],
  ])('at a maxDepth of %i, and one beyond', (limit, options) =>
    expectEveryWay(
      [limit, limit + 1].map((depth) => ({ shape: 'a branch of a given depth', depth })),
      ({ depth }) => (depth > limit ? { code: 'ERR_LIMIT' } : { arrived: depth }),
      options,
    ),
  )
})

describe('large values', () => {
  /** Runs `check` while the worker loads, and again once it is ready. */
  const earlyAndLate = async (check) => {
    const { proxy } = start()
    await check(proxy)
    await check(proxy)
  }

  const endsOf = (rows) => [rows[0].id, rows.at(-1)]

  it('keep objects that are shared between arguments', () =>
    earlyAndLate(async (proxy) => {
      const rows = createRows(LARGE)
      const args = [rows[0], rows, [...rows], { row: rows[10], callback() {} }, rows]
      const [first, got, sibling, { row }, again] = await proxy.echoAll(...args)
      expect({
        before: first === got[0],
        large: sibling !== got && sibling.every((each, id) => each === got[id]),
        withCallback: row === got[10],
        whole: again === got,
      }).toEqual({ before: true, large: true, withCallback: true, whole: true })
    }))

  it('are sent as they were at the moment of the call', () =>
    earlyAndLate(async (proxy) => {
      const rows = createRows(LARGE)
      const calls = range(4).map((mark) => {
        rows[0].id = rows[LARGE - 1] = mark
        return proxy.echoAll(rows)
      })
      rows[0].id = rows[LARGE - 1] = 'too late'
      const got = await Promise.all(calls)
      expect(got.map(([each]) => endsOf(each))).toEqual(range(4).map((mark) => [mark, mark]))
    }))

  it('are returned as they were when the task finished, and two calls share nothing', () =>
    earlyAndLate(async (proxy) => {
      proxy.keepRows(LARGE)
      const got = await Promise.all(range(4).map((mark) => proxy.changeAndGiveRows(mark)))
      expect(got.map(endsOf)).toEqual(range(4).map((mark) => [mark, mark]))
      expect(new Set(got.map((rows) => rows[10])).size).toBe(4)
    }))

  it('keep their place among small calls', () =>
    earlyAndLate(async (proxy) => {
      const sizes = [SMALL, SMALL, LARGE, SMALL, LARGE, LARGE, SMALL]
      const order = []
      const calls = sizes.map((size, index) =>
        proxy.echoAll(createRows(size)).then(() => order.push(index)),
      )
      await Promise.all(calls)
      expect(order).toEqual(range(sizes.length))
    }))

  it('move nothing when they are refused', () =>
    earlyAndLate(async (proxy) => {
      const view = new Uint8Array(4)
      const call = proxy.echoAll([view, createRows(LARGE), new WeakMap()])
      await expect(call).rejects.toMatchObject({ code: 'ERR_UNCLONEABLE', path: 'args[0][2]' })
      expect(view.length).toBe(4)
      await proxy.echoAll()
    }))

  it.skipIf(isBrowser)('carry 20,000 small Buffers (browsers have none)', async () => {
    const { proxy } = start()
    const sent = range(20_000).map((n) => Buffer.from(`item ${n}`))
    const [got] = await proxy.echoAll(sent)
    const isRight = (buffer, n) => Buffer.isBuffer(buffer) && `${buffer}` === `item ${n}`
    expect({
      arrived: got.filter(isRight).length,
      holdOnlyTheirOwn: got.filter((each) => each.buffer.byteLength === each.length).length,
      stayed: sent.filter(isRight).length,
    }).toEqual({ arrived: 20_000, holdOnlyTheirOwn: 20_000, stayed: 20_000 })
  })

  it('carry 5,000 errors that each have a field that cannot cross', async () => {
    const { proxy } = start()
    const sent = range(5000).map((n) =>
      Object.assign(new TypeError(`row ${n}`), { request: { cache: new WeakMap() }, row: { n } }),
    )
    const [got] = await proxy.echoAll(sent)
    const isRight = (error, n) =>
      error instanceof TypeError &&
      error.message === `row ${n}` &&
      error.row.n === n &&
      !('request' in error)
    expect(got.filter(isRight).length).toBe(5000)
  })
})
