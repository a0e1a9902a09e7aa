import { createRequire } from 'node:module'

const load = (): [typeof import('bullmq'), typeof import('ioredis')] => {
  const require = createRequire(import.meta.url)
  try {
    require.resolve('bullmq')
    require.resolve('ioredis')
  } catch (cause) {
    throw new Error('taskwire/bullmq needs two more packages. Run: npm install bullmq ioredis', {
      cause,
    })
  }
  return [require('bullmq'), require('ioredis')]
}

/** Required rather than imported, so that their absence can be explained. */
export const [bullmq, ioredis] = load()
