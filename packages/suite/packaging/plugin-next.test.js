import { once } from 'node:events'
import { cpSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { POOL_FILES, REACT, README_FILES, runtimesIn, within } from '../support/bundled.js'
import { openPage } from '../support/chromium.js'
import { createProject, packRoot } from '../support/packed.js'
import { filesIn } from '../support/samples.js'
import { createFolder, start } from '../support/scripts.js'

const SLOW = { timeout: 600_000 }

const FILES = {
  'next.config.js': Object.fromEntries(filesIn('docs/bundlers.md'))['next.config.js'].replace(
    'export default {',
    "$& output: 'standalone',",
  ),
  ...Object.fromEntries(filesIn('docs/recipes/nextjs.md')),
  ...within('lib', { ...README_FILES, ...POOL_FILES }),
  'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>',
  'app/page.js': `'use client'
    import { useEffect, useState } from 'react'
    import { runPool } from '../lib/pool.js'
    export default function Page() {
      const [lines, setLines] = useState([])
      useEffect(() => {
        console.log = (line) => setLines((earlier) => [...earlier, line])
        import('../lib/main.js').then(() => runPool()).then(console.log)
      }, [])
      return lines.length === 3 && <h1>{lines.join(' ')}</h1>
    }`,
  'app/api/route.js': `import { runPool } from '../../lib/pool.js'
    export const GET = async () => {
      await import('../../lib/main.js')
      return Response.json([await runPool(), await runPool({ backend: 'process' })])
    }`,
  'app/rendered/page.js': `import { runPool } from '../../lib/pool.js'
    export const dynamic = 'force-dynamic'
    export default async () => <h1>{await runPool()}</h1>`,
}

let project

beforeAll(async () => {
  project = await createProject([await packRoot(), 'next@16.5.2', ...REACT], FILES)
}, SLOW.timeout)

/** The standalone server takes port 0 for its default. */
const findFreePort = async () => {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

it.each(['turbopack', 'webpack'])(
  'Next.js with %s runs workers on the client and on the server, from standalone output',
  SLOW,
  async (bundler) => {
    const env = { NEXT_TELEMETRY_DISABLED: '1' }
    const output = join(project, '.next')
    rmSync(output, { recursive: true, force: true })
    const args = ['node_modules/next/dist/bin/next', 'build', `--${bundler}`]
    const built = await start(process.execPath, args, { cwd: project, env }).done
    expect(built).toMatchObject({
      code: 0,
      stderr: '',
      stdout: expect.not.stringMatching(/warning/i),
    })
    expect(runtimesIn(join(output, 'static'))).toEqual([])

    const deployed = createFolder()
    cpSync(join(output, 'standalone'), deployed, { recursive: true, verbatimSymlinks: true })
    cpSync(join(output, 'static'), join(deployed, '.next/static'), { recursive: true })
    // Nothing may be found where it was built.
    rmSync(output, { recursive: true })
    const PORT = await findFreePort()
    const server = start(process.execPath, ['server.js'], {
      cwd: deployed,
      env: { ...env, PORT, HOSTNAME: '127.0.0.1' },
    })
    await server.printed(/Ready/)
    const url = `http://127.0.0.1:${PORT}`
    const answer = await (await fetch(`${url}/api`)).text()
    const rendered = await (await fetch(`${url}/rendered`)).text()
    const { page, complaints } = await openPage(url)
    const heading = await page.locator('h1').textContent({ timeout: 60_000 }).catch(String)
    const counted = await (
      await fetch(`${url}/count`, { method: 'POST', body: 'two words' })
    ).text()
    await page.goto(`${url}/words`)
    const status = await page
      .getByText(/\d+ words/)
      .textContent({ timeout: 60_000 })
      .catch(String)
    server.child.kill()
    const { stdout, stderr } = await server.done
    expect({ answer, heading, counted, status, complaints, stderr }).toEqual({
      counted: '2',
      status: '3 words',
      answer: '["10,4,thread","10,4,process"]',
      heading: 'hello 11 10,4,web',
      complaints: [],
      stderr: '',
    })
    expect(rendered).toContain('<h1>10,4,thread</h1>')
    expect(stdout).toContain('hello\n11\n')
  },
)
