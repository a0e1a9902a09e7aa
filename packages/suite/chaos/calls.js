import assert from 'node:assert/strict'
import { AsyncLocalStorage } from 'node:async_hooks'

export const range = (length) => Array.from({ length }, (_, index) => index)

const requests = new AsyncLocalStorage()
const twiceTheRequest = () => requests.getStore() * 2

/** Each makes one call through `api`, and throws if it succeeds with a wrong result. */
export const CALLS = {
  plain: async (api, id) => assert.equal(await api.plain(id), id * 3),
  callback: async (api, id) => assert.equal(await api.callback(id, (n) => n * 2), id * 2 + 1),
  sharedCallback: async (api, id) =>
    assert.equal(await requests.run(id, () => api.callback(id, twiceTheRequest)), id * 2 + 1),
  fork: async (api, id) => assert.equal(await api.fork(id, id % 3), 2 ** (id % 3)),
  moved: async (api, id) => {
    const bytes = new Uint32Array(id % 2 ? 8 : 8000).fill(id, 0, 1)
    const { length } = bytes
    assert.equal((await api.moved(id, bytes))[length - 1], id)
  },
  streamIn: async (api, id) => {
    async function* numbers() {
      yield* range(10).map((n) => n + id)
    }
    assert.equal(await api.sum(id, numbers()), 45 + 10 * id)
  },
  streamOut: async (api, id) => {
    let expected = id
    for await (const number of api.count(id)) {
      assert.equal(number, expected++)
      if (id % 3 === 0 && number === id + 5) return
    }
    assert.equal(expected, id + 20)
  },
  fail: (api, id) =>
    api.fail(id).then(assert.fail, (error) => {
      if (error instanceof RangeError) assert.equal(error.message, `${id}`)
      else throw error
    }),
}
