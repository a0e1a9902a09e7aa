// What every library is given to do. Each answer can be checked.

export const add = (a, b) => a + b
export const echo = (value) => value
export const addAsync = async (a, b) => a + b
export const echoAsync = async (value) => value

/** Arithmetic of a fixed amount. Waiting on a clock would hide the cost of sharing a core. */
export const work = ({ seed, rounds }) => {
  let state = seed | 1
  for (let round = 0; round < rounds; round++) {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
  }
  return state
}

export async function* count(limit) {
  for (let index = 0; index < limit; index++) yield index
}

/** About 1 KB as JSON, and different for each `id`. */
export const record = (id) => ({
  id,
  name: `customer number ${id}`,
  email: `customer.${id}@example.com`,
  active: id % 2 === 0,
  balance: id * 1.37,
  address: { street: `${id} Long Street`, city: 'Springfield', zip: 10_000 + (id % 9999) },
  tags: ['retail', 'newsletter', `cohort-${id % 100}`],
  note: `Order history for account ${id}, kept for the customer service desk and for the auditors.`,
  orders: [0, 1, 2, 3, 4, 5, 6, 7].map((line) => ({
    sku: `SKU-${id}-${line}`,
    quantity: line + 1,
    price: 9.99 + line,
    shipped: line % 2 === 0,
    warehouse: 'north',
  })),
})

export const check = (isRight, what) => {
  if (!isRight) throw new Error(`Wrong answer: ${what}`)
}
