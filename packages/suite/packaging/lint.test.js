import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { PACKAGES, packPackages, packRoot } from '../support/packed.js'
import { ROOT, start } from '../support/scripts.js'

const TOOLS = join(ROOT, 'packages/suite/node_modules')

let tarballs

beforeAll(async () => {
  tarballs = { taskwire: await packRoot(), ...(await packPackages()) }
})

it.each(['taskwire', ...PACKAGES])(
  'publint and are-the-types-wrong find nothing in %s',
  { timeout: 120_000 },
  async (name) => {
    const check = (tool, ...args) => start(process.execPath, [join(TOOLS, tool), ...args]).done
    const [publint, types] = await Promise.all([
      check('publint/src/cli.js', 'run', tarballs[name], '--strict'),
      check('@arethetypeswrong/cli/dist/index.js', tarballs[name], '--no-definitely-typed'),
    ])
    expect([publint.code, types.code], publint.stdout + types.stdout).toEqual([0, 0])
  },
)
