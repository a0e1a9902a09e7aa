import { mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import {
  KEEP_LOGS,
  logsOf,
  outcomeOf,
  POOL_FILES,
  REACT,
  README_FILES,
  runtimesIn,
  TOOLS,
  toolUrl,
  VITE,
  within,
} from '../support/bundled.js'
import { openPage } from '../support/chromium.js'
import { createProject, packRoot } from '../support/packed.js'
import { filesIn } from '../support/samples.js'
import { start, writeFiles } from '../support/scripts.js'
import { page as html, serve } from '../support/site.js'

const SLOW = { timeout: 300_000 }
const PATIENT = { timeout: 60_000 }

/** Workers in each place where a React app keeps them. The one in state outlives a hot update. */
const app = (title) => `import { useEffect, useState } from 'react'
  import { Cluster, ProxyWorker } from 'taskwire'
  import { shared } from './shared.ts'
  const pool = new Cluster(new URL('./greet.ts', import.meta.url), 2)
  let lazy: ProxyWorker | undefined
  const getLazy = () => (lazy ??= new ProxyWorker(new URL('./greet.ts', import.meta.url)))
  export default function App() {
    const [kept] = useState(() => new ProxyWorker(new URL('./greet.ts', import.meta.url)))
    const [text, setText] = useState('')
    useEffect(() => {
      const own = new ProxyWorker(new URL('./greet.js', import.meta.url))
      Promise.all([pool, pool, getLazy(), shared, kept, own].map(({ proxy }) => proxy.greet('${title}')))
        .then((all) => setText([...new Set(all)].join()))
      return () => void own.close()
    }, [])
    return <h1>{text}</h1>
  }`
const shared = (note) => `import { ProxyWorker } from 'taskwire'
  export const shared = new ProxyWorker(new URL('./greet.ts', import.meta.url), { name: '${note}' })`
const WORKERS = 6

const FILES = {
  'vite.config.js': `import react from ${toolUrl('@vitejs/plugin-react/dist/index.js')}
    import { vite as taskwire } from 'taskwire/plugin'
    export default { plugins: [react(), taskwire()], resolve: { alias: { '@': '/src' } } }`,
  'index.html': html(
    `${KEEP_LOGS}<div id="root"></div><script type="module" src="/src/index.jsx"></script>`,
  ),
  ...within('src', {
    ...README_FILES,
    ...POOL_FILES,
    'index.jsx': `import { createRoot } from 'react-dom/client'
      import App from './App.tsx'
      import './main.js'
      import { runPool } from './pool.js'
      console.log(await runPool())
      createRoot(document.getElementById('root')).render(<App />)`,
    'App.tsx': app('first'),
    'shared.ts': shared('first'),
    'greet.ts': `import word from '@/word.txt?raw'
      export const greet = (name: string): string => \`\${word} \${name}\``,
    'word.txt': 'Hello',
  }),
}

let project

beforeAll(async () => {
  project = await createProject([await packRoot(), ...REACT], FILES)
}, SLOW.timeout)

const vite = (...args) => start(process.execPath, [VITE, ...args], { cwd: project })
const waitForHeading = (page, name) =>
  page.getByRole('heading', { name, exact: true }).waitFor(PATIENT)

describe('Vite with React and the plugin', SLOW, () => {
  it('builds for production, with no warning and no runtime.js', async () => {
    expect(await outcomeOf(vite('build'))).toMatchObject({ code: 0, stderr: '' })
    const { page, complaints } = await openPage(await serve(join(project, 'dist')))
    await waitForHeading(page, 'Hello first')
    expect([await logsOf(page, 3), complaints]).toEqual([['hello', '11', '10,4,web'], []])
    expect(runtimesIn(join(project, 'dist'))).toEqual([])
  })

  it('serves it, leaks no worker in a hot update, and takes up a change to the worker', async () => {
    const server = vite('--host', '127.0.0.1', '--port', '0')
    const { page, complaints } = await openPage((await server.printed(/http:\S+/))[0])
    const countWorkers = () =>
      page.workers().filter((worker) => worker.url().includes('greet')).length
    await waitForHeading(page, 'Hello first')
    await expect.poll(countWorkers, PATIENT).toBe(WORKERS)
    await page.evaluate(() => console.log('not reloaded'))

    for (const title of ['second', 'third']) {
      writeFiles(project, { 'src/App.tsx': app(title) })
      await waitForHeading(page, `Hello ${title}`)
    }
    const replacement = page.waitForEvent('worker', {
      ...PATIENT,
      predicate: (worker) => worker.evaluate(() => self.name === 'second').catch(() => false),
    })
    writeFiles(project, { 'src/shared.ts': shared('second') })
    await replacement
    await expect.poll(countWorkers, PATIENT).toBe(WORKERS)
    expect(await logsOf(page, 4)).toEqual(['hello', '11', '10,4,web', 'not reloaded'])

    writeFiles(project, { 'src/greet.ts': 'export const greet = (name: string) => "Bye " + name' })
    await waitForHeading(page, 'Bye third')
    expect(complaints).toEqual([])
    server.child.kill()
    expect((await server.done).stderr).toBe('')
  })

  it('does not reload a first page for a package that only its worker imports', async () => {
    writeFiles(join(project, 'cold'), {
      'vite.config.js': `import { vite } from 'taskwire/plugin'
        export default { plugins: [vite()], cacheDir: '.cache' }`,
      'index.html': html(`${KEEP_LOGS}<script type="module" src="/index.js"></script>`),
      'index.js': `import { TabWorker } from 'taskwire/tabs'
        const worker = new TabWorker(new URL('./worker.js', import.meta.url), { name: 'cold' })
        console.log([await worker.proxy.kinds, performance.getEntriesByType('navigation')[0].type])`,
      'worker.js': `import { version } from 'react'
        import { onClose } from 'taskwire'
        export const kinds = [typeof version, typeof onClose].join()`,
    })
    const server = vite('cold', '--host', '127.0.0.1', '--port', '0')
    const { page } = await openPage((await server.printed(/http:\S+/))[0])
    expect(await logsOf(page, 1)).toEqual(['string,function,navigate'])
    server.child.kill()
    expect((await server.done).stdout).not.toContain('reloading')
  })
})

describe('the recipe for', SLOW, () => {
  const open = async (recipe, body, ...libraries) => {
    const folder = join(project, recipe)
    writeFiles(folder, {
      ...Object.fromEntries(filesIn(`docs/recipes/${recipe}.md`)),
      'index.html': html(body),
    })
    for (const library of libraries) {
      const link = join(folder, 'node_modules', library)
      mkdirSync(dirname(link), { recursive: true })
      symlinkSync(join(TOOLS, library), link)
    }
    expect(await outcomeOf(vite('build', recipe))).toMatchObject({ code: 0, stderr: '' })
    return openPage(await serve(join(folder, 'dist')))
  }

  it('Vite and React counts words', async () => {
    const body = '<div id="root"></div><script type="module" src="/index.jsx"></script>'
    const { page, complaints } = await open('vite-react', body, '@vitejs/plugin-react')
    await page.getByLabel('Text').pressSequentially('one two three')
    await page.getByText('3 words').waitFor(PATIENT)
    expect(complaints).toEqual([])
  })

  it('Vue and Svelte sums a list in each', async () => {
    const body =
      '<div id="vue"></div><div id="svelte"></div><script type="module" src="/index.js"></script>'
    const libraries = ['vue', 'svelte', '@vitejs/plugin-vue', '@sveltejs/vite-plugin-svelte']
    const { page, complaints } = await open('vue-svelte', body, ...libraries)
    for (const app of [page.locator('#vue'), page.locator('#svelte')]) {
      await app.getByRole('button').click({ clickCount: 2 })
      await app.getByText('Total: 15').waitFor(PATIENT)
    }
    expect(complaints).toEqual([])
  })

  it("SQLite shows one tab's change in another, and keeps it when the tabs close", async () => {
    const body = `<form><input name="text" aria-label="Note"></form><ul></ul>
      <script type="module" src="/index.js"></script>`
    const first = await open('sqlite', body, '@sqlite.org/sqlite-wasm')
    const url = first.page.url()
    const add = async ({ page }, text) => {
      await page.getByLabel('Note').fill(text)
      await page.getByLabel('Note').press('Enter')
    }
    const shows = ({ page }, notes) =>
      expect.poll(() => page.locator('li').allTextContents(), PATIENT).toEqual(notes)
    await add(first, 'one')
    await shows(first, ['one'])
    const second = await openPage(url)
    await add(second, '<b>two</b>')
    await shows(first, ['one', '<b>two</b>'])
    const next = second.page.waitForEvent('worker')
    await first.page.close()
    await next
    await add(second, 'three')
    await shows(second, ['one', '<b>two</b>', 'three'])
    await second.page.close()
    const third = await openPage(url)
    await shows(third, ['one', '<b>two</b>', 'three'])
    expect([first, second, third].flatMap(({ complaints }) => complaints)).toEqual([])
    expect(runtimesIn(join(project, 'sqlite/dist'))).toEqual([])
  })
})
