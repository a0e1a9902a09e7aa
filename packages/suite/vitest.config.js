import { availableParallelism } from 'node:os'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { CHROMIUM_FLAGS, findProgram } from '../tools/programs.mjs'
import { ISOLATION_HEADERS } from '../tools/static-server.mjs'

const common = { testTimeout: 30_000, hookTimeout: 120_000 }

/** Node loads the built package itself, as it would for a user. */
const onNode = (name, variant) => ({
  ssr: { resolve: { conditions: ['node', 'module-sync'] } },
  test: {
    ...common,
    name,
    provide: { variant },
    execArgv: ['--expose-gc'],
    server: { deps: { external: [/\/dist\//] } },
  },
})

const inChromium = (name, headers) => ({
  optimizeDeps: { include: ['comlink'] },
  server: { headers, host: '127.0.0.1', fs: { allow: ['../..'] } },
  test: {
    ...common,
    name,
    provide: { variant: { backend: 'web' } },
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      api: { host: '127.0.0.1' },
      instances: [{ browser: 'chromium' }],
      provider: playwright({
        launchOptions: {
          executablePath: findProgram('chromium'),
          args: [...CHROMIUM_FLAGS, '--js-flags=--expose-gc'],
        },
      }),
    },
  },
})

/** Runs a project when all others have finished. */
const alone = (project) => ({ ...project, test: { ...project.test, sequence: { groupOrder: 1 } } })

const budgets = ['node/budgets.test.js']
const shared = ['shared/*.test.js']
const comlink = ['comlink/*.test.js']
/** These have to let time pass, move many megabytes or restart many workers. */
const LONG =
  'cluster-each|cluster-fairness|cluster-healing|cluster-producers|deadlines|items|large-values|order|restart|unstarted-calls'
const FOR_BROWSERS = 'platform-objects|tabs'
const sharedQuick = [`shared/!(${LONG}|${FOR_BROWSERS}).test.js`]
const only = (folder, names) => [`${folder}/{${names.replaceAll(' ', ',')}}.test.js`]

const CALLS = 'calls errors events instances streams transfer values'
const CORE = `${CALLS} cancellation failures isolation references shutdown`
/** Processes start slowly, so the longest of those files are left to the slow tests. */
const BRIEF = 'calls cancellation errors events failures instances shutdown values'

/** Each project: how to run it, all its files, and those that `npm test` runs. */
const PROJECTS = [
  [onNode('thread', { backend: 'thread' }), [...shared, ...comlink], [...sharedQuick, ...comlink]],
  [onNode('thread-plain', { backend: 'thread', sharedMemory: false }), shared, []],
  [onNode('process', { backend: 'process' }), shared, only('shared', BRIEF)],
  // The calling thread cannot be stopped or outrun, so only these apply to it.
  [onNode('local', { backend: 'local' }), only('shared', CALLS), only('shared', CALLS)],
  [
    onNode('node'),
    ['node/!(budgets).test.js'],
    only(
      'node',
      'bullmq-calls collection comlink node-endpoint node-values reactive-state stream-endpoint web-socket',
    ),
  ],
  // A process that other tests starve has its tasks taken back, which is not their usual way.
  [alone(onNode('budgets')), budgets, budgets],
  [onNode('packaging'), ['packaging/*.test.js'], ['packaging/api.test.js']],
  [inChromium('chromium', {}), [...shared, ...comlink], only('shared', CORE)],
  [inChromium('chromium-isolated', ISOLATION_HEADERS), shared, []],
]

/** The modes `quick` and `slow` split the files between them. Without a mode, all run. */
const filesOf = (mode, all, quick) =>
  mode === 'quick' ? { include: quick } : { include: all, exclude: mode === 'slow' ? quick : [] }

export default defineConfig(({ mode }) => ({
  test: {
    // A test mostly waits for its workers, so two files at a time fit even two cores.
    maxWorkers: Math.max(2, availableParallelism() >> 1),
    projects: PROJECTS.map(([project, all, quick]) => ({
      ...project,
      test: { ...project.test, ...filesOf(mode, all, quick) },
    })).filter(({ test }) => test.include.length),
  },
}))
