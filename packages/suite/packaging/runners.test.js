import { cpSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { createProject, packRoot, readManifest } from '../support/packed.js'
import { filesIn } from '../support/samples.js'
import { FIXTURES, ROOT, run, writeFiles } from '../support/scripts.js'

const SLOW = { timeout: 600_000 }

const TOOLS = [
  '@happy-dom/jest-environment@21.0.4',
  '@opentelemetry/api@1.9.1',
  '@types/node@20.19.43',
  '@vitest/coverage-istanbul@4.1.12',
  '@vitest/coverage-v8@4.1.12',
  'c8@12.0.0',
  'happy-dom@21.0.4',
  'jest@30.5.2',
  'jest-environment-jsdom@30.5.2',
  'jsdom@29.1.1',
  'tsx@4.23.16',
  // The last version in which `commonjs` means a resolution that does not read `exports`.
  'typescript@5.9.3',
  'vitest@4.1.12',
]

let project

beforeAll(async () => {
  const samples = Object.fromEntries(filesIn('docs/testing.md'))
  project = await createProject([await packRoot(), ...TOOLS], samples)
  cpSync(join(FIXTURES, 'runners'), project, { recursive: true })
}, SLOW.timeout)

/** Runs a command as a script of the project would. */
const runTool = (line, env) => {
  const [command, ...args] = line.split(' ')
  const PATH = join(project, 'node_modules/.bin') + delimiter + process.env.PATH
  // Jest would leave its cache in the system's temporary folder.
  return run(command, args, { cwd: project, env: { PATH, TMPDIR: project, ...env } })
}

const readJson = (name) => JSON.parse(readFileSync(join(project, name), 'utf8'))

/** By the name of each file in the last report, how often each of its functions ran. */
const readCoverage = () =>
  Object.fromEntries(
    Object.entries(readJson('coverage/coverage-final.json')).map(([path, { fnMap, f }]) => [
      path.slice(project.length + 1),
      Object.fromEntries(Object.entries(fnMap).map(([id, { name }]) => [name, f[id]])),
    ]),
  )

/** The cases are in fixtures/runners/cases.cjs. A runner that skips them must not pass. */
const expectAllPassed = (environments) => {
  const { testResults, numPassedTests, numTotalTests } = readJson('results.json')
  expect(testResults).toHaveLength(environments)
  expect(numPassedTests).toBe(numTotalTests)
  expect(numPassedTests).toBeGreaterThan(30 * environments)
}

const INSTRUMENTED = { INSTRUMENTED: '1' }

describe('Jest', SLOW, () => {
  const JEST = 'jest --json --outputFile=results.json --runInBand'

  it.each([
    ['babel', 'after', INSTRUMENTED],
    ['v8', 'before', { FAKE_TIMERS: '{ "enableGlobally": true }' }],
  ])(
    'works in Node, jsdom and happy-dom, with coverage by %s and timers faked %s the import',
    async (provider, _, env) => {
      await runTool(`${JEST} -c jest/config.cjs --coverage --coverageProvider=${provider}`, env)
      expectAllPassed(3)
      expect(readCoverage()).toHaveProperty(['sources.cjs'])
    },
  )

  describe('with ES modules, in jsdom', () => {
    const runModules = (options = '') =>
      runTool(`${JEST} --testMatch=**/jest/module.mjs --env=jsdom --testTimeout=60000${options}`, {
        NODE_OPTIONS: '--experimental-vm-modules',
      })

    it('names the option that it needs', async () => {
      await expect(runModules(' -t pool')).rejects.toThrow("customExportConditions: ['node']")
    })

    it('works with that option', async () => {
      await runModules(' --testEnvironmentOptions={"customExportConditions":["node"]}')
      expectAllPassed(1)
    })
  })
})

describe('Vitest', SLOW, () => {
  it.each([
    ['istanbul', INSTRUMENTED],
    ['v8', {}],
  ])('works in Node, jsdom and happy-dom, with coverage by %s', async (provider, env) => {
    const reports = '--reporter=default --reporter=json --outputFile=results.json'
    await runTool(
      `vitest run -c vitest/config.mjs ${reports} --coverage --coverage.provider=${provider}`,
      env,
    )
    expectAllPassed(3)
    expect(readCoverage()).toHaveProperty(['sources.cjs'])
  })
})

describe('c8', SLOW, () => {
  const commands = readFileSync(join(ROOT, 'docs/testing.md'), 'utf8').match(/(?<=^npx )c8 .*/gm)

  // These also show that each runner works without any configuration.
  it.each(commands)("gives a worker's true coverage as the docs say: %s", async (command) => {
    const report = await runTool(`${command} --testTimeout=60000`)
    expect(report).toMatch(/^ *prices\.js *\|[^|]+\| +100 \| +50 \|[^|]+\| 5(-6)? *$/m)
  })

  it('sees every kind of source, however its idle worker ends', async () => {
    const functions = 'function used() { return 1 }\nfunction unused() { return 2 }\n'
    const kinds = {
      'module.mjs': `${functions}export { used, unused }`,
      'typed.ts': `enum Unstrippable {}\n${functions}export { used, unused }`,
      'commonjs.cjs': `${functions}module.exports = { used, unused }`,
      'classic.js': functions,
      'factory.cjs': `${functions}require('taskwire').expose({ used, unused })`,
    }
    // A file to each worker, so that none can make up for another's loss.
    const files = ['thread', 'process'].flatMap((backend) =>
      ['close', 'terminate', 'exit'].flatMap((ending) =>
        Object.entries(kinds).map(([kind, code]) => [`covered/${backend}/${ending}/${kind}`, code]),
      ),
    )
    const names = files.map(([name]) => name)
    writeFiles(project, Object.fromEntries(files))
    // In two steps, since c8 would not wait for processes that outlive their parent by a moment.
    await runTool(`node cover.mjs ${names.join(' ')}`, { NODE_V8_COVERAGE: join(project, 'raw') })
    await runTool('c8 report --temp-directory=raw --reporter=json --include=covered')
    expect(readCoverage()).toMatchObject(
      Object.fromEntries(names.map((name) => [name, { used: 1, unused: 0 }])),
    )
  })
})

describe('CommonJS', SLOW, () => {
  const entries = Object.keys(readManifest(ROOT).exports)
    // BullMQ is not installed here.
    .filter((path) => !/package\.json|bullmq/.test(path))
    .map((path) => `taskwire${path.slice(1)}`)

  const compare = (expression, ...flags) =>
    run(
      process.execPath,
      [
        ...flags,
        '-e',
        `Promise.all(${JSON.stringify(entries)}.map(async (id) => {
          const [required, imported] = [require(id), await import(id)]
          const names = Object.keys(imported)
          return ${expression}
        })).then((results) => console.log(JSON.stringify(results)))`,
      ],
      { cwd: project },
    ).then(JSON.parse)

  it('has all the exports of each entry point', async () => {
    const missing =
      'id + require.resolve(id).slice(-4) + names.filter((name) => !(name in required))'
    expect(await compare(missing, '--no-experimental-require-module')).toEqual(
      entries.map((id) => `${id}.cjs`),
    )
  })

  it('is not a second copy where Node can require an ES module', async () => {
    expect(await compare('names.filter((name) => required[name] !== imported[name])')).toEqual(
      entries.map(() => []),
    )
  })

  it.each(['commonjs', 'node16'])('compiles under %s, and runs', async (module) => {
    const flags = '--strict --target es2022 --lib es2022 --types node'
    await runTool(`tsc --module ${module} ${flags} --outDir typed/${module} typed/main.ts`)
    const main = `--no-experimental-require-module typed/${module}/main.js`
    expect(await runTool(`node ${main}`)).toBe('3 b\n')
  })
})
