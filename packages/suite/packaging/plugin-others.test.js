// The plugin beside other plugins, and among files that are none of its business.

import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import {
  APP_BUNDLERS,
  build,
  EMBEDDING,
  expectPageToLog,
  nextName,
  packageTypeFor,
  runAlone,
  scriptFor,
  tryBuild,
} from '../support/apps.js'
import { POOL_FILES, TOOLS, toolUrl, VITE_6, VITE_7 } from '../support/bundled.js'
import { createProject, packRoot } from '../support/packed.js'
import { run, writeFiles } from '../support/scripts.js'

const SLOW = { timeout: 300_000 }

const WORKER = {
  'worker.js': "export * from './multiply.js'",
  'multiply.js': POOL_FILES['jobs/multiply.js'],
}
const STARTS = `import { ProxyWorker } from 'taskwire'
  new ProxyWorker(new URL('./worker.js', import.meta.url)).proxy.multiply(2, 3).then(console.log)`
const POOL_APP = {
  ...POOL_FILES,
  'index.js': "import { runPool } from './pool.js'\nrunPool().then(console.log)",
}

let project

beforeAll(async () => {
  project = await createProject([
    await packRoot(),
    VITE_6,
    VITE_7,
    'vue-loader@17.4.2',
    '--legacy-peer-deps',
  ])
  for (const name of ['vue', 'svelte', 'webpack'])
    symlinkSync(join(TOOLS, name), join(project, 'node_modules', name))
}, SLOW.timeout)

describe("a component's worker", SLOW, () => {
  const COMPONENTS = {
    Vue: {
      plugin: `(await import(${toolUrl('@vitejs/plugin-vue/dist/index.mjs')})).default()`,
      'index.js':
        "import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount(document.body)",
      'App.vue': `<script setup lang="ts">\n${STARTS}\nconst word: string = 'hi'\n</script>\n<template><p>{{ word }}</p></template>`,
    },
    Svelte: {
      plugin: `(await import(${toolUrl('@sveltejs/vite-plugin-svelte/src/index.js')})).svelte({ configFile: false })`,
      'index.js':
        "import { mount } from 'svelte'\nimport App from './App.svelte'\nmount(App, { target: document.body })",
      'App.svelte': `<script>\n${STARTS}\n</script>\n<p>hi</p>`,
    },
  }

  it.each([
    ['Vue', 'first', {}],
    ['Vue', 'last', {}],
    ['Svelte', 'first', {}],
    ['Svelte', 'last', {}],
    ['Vue', 'first', { vite: "'vite7'" }],
  ])('is bundled in %s, with the plugin %s %j', async (name, place, version) => {
    const { plugin, ...files } = COMPONENTS[name]
    const plugins = place === 'first' ? `taskwire(), ${plugin}` : `${plugin}, taskwire()`
    await expectPageToLog(
      await build(project, 'vite', { ...files, ...WORKER }, { plugins, ...version }),
      ['6'],
    )
  })
})

it("bundles a component's worker beside webpack's vue-loader", SLOW, async () => {
  const files = {
    'index.js': "import App from './App.vue'\nconsole.debug(App)",
    'App.vue': `<script>\n${STARTS}\nexport default {}\n</script>`,
    ...WORKER,
  }
  const plugins = "taskwire(), new (require('vue-loader').VueLoaderPlugin)()"
  const rules = "{ test: /\\.vue$/, loader: 'vue-loader' }"
  await expectPageToLog(
    await build(project, 'webpack', files, { plugins, rules }),
    ['6'],
    scriptFor('webpack'),
  )
})

describe('in esbuild, beside a plugin that loads the same files,', SLOW, () => {
  const REPLACE = `{ name: 'replace', setup: (build) => build.onLoad({ filter: /(index|multiply)\\.js$/ }, ({ path }) => ({
    contents: require('node:fs').readFileSync(path, 'utf8').replace('__TWO__', '2'),
  })) }`
  const FILES = {
    ...WORKER,
    'index.js': STARTS.replace('(2,', '(__TWO__,'),
    'multiply.js': 'export const multiply = (a, b) => a * b * __TWO__',
  }

  it.each(['taskwire()', EMBEDDING])('%s works if it comes first', async (own) => {
    const folder = await build(project, 'esbuild', FILES, {
      plugins: `${own}, ${REPLACE}`,
      isNode: true,
    })
    expect(await runAlone(folder, 'module')).toBe('12\n')
  })

  it('the plugin asks to come first', async () => {
    const { stderr } = await tryBuild(project, 'esbuild', FILES, {
      plugins: `${REPLACE}, taskwire()`,
    })
    expect(stderr).toMatch(/Another plugin has loaded \S+index\.js.*Put taskwire\/plugin first/)
  })
})

describe.each(['vite', 'vite7', 'vite6'])('a server on %s', SLOW, (name) => {
  const vite = name === 'vite' ? toolUrl('vite/dist/node/index.js') : `'${name}'`

  it('is built as CommonJS', async () => {
    const folder = await build(project, 'vite', POOL_APP, { vite, isNode: true, format: 'cjs' })
    expect(await runAlone(folder, 'commonjs')).toBe('10,4,thread\n')
  })

  it('has in development a worker with its aliases, TypeScript and plugins, and its latest code', async () => {
    const cwd = join(project, nextName())
    writeFiles(cwd, {
      ...POOL_FILES,
      'lib/word.ts': "enum Word { Now = 'first' }\nexport const word: string = Word.Now",
      'greet.ts': `import { basename } from 'node:path'
        import { word } from '$lib/word'
        import name from './name.txt?raw'
        export { runPool } from './pool.js'
        export const greet = () => [word, name, basename('/a/b'), import.meta.env.SSR].join()`,
      'name.txt': 'Ada',
      'page.js': `import { ProxyWorker } from 'taskwire'
        import { sync } from 'taskwire/sync'
        const start = (options) => new ProxyWorker(new URL('./greet.ts', import.meta.url), options).proxy
        export const render = async () => [sync(start()).greet(), await start({ backend: 'process' }).runPool()].join(' ')`,
      'serve.js': `import { once } from 'node:events'
        import { renameSync, writeFileSync } from 'node:fs'
        import { resolve } from 'node:path'
        import { vite as taskwire } from 'taskwire/plugin'
        import { createServer } from ${vite}
        const server = await createServer({
          plugins: [taskwire()],
          logLevel: 'warn',
          resolve: { alias: { $lib: resolve('lib') } },
          server: { middlewareMode: true, ws: false },
          optimizeDeps: { noDiscovery: true },
        })
        const render = async () => (await server.ssrLoadModule('/page.js')).render().catch((error) => error.code)
        let last = await render()
        console.log(last)
        for (const text of ['export const word = (', "export const word = 'second'"]) {
          const before = last
          // The watcher drops a change that comes right after another.
          const writing = setInterval(() => {
            writeFileSync('draft', text)
            renameSync('draft', 'lib/word.ts')
          }, 200)
          while (last === before) last = await once(server.watcher, 'change').then(render)
          clearInterval(writing)
          console.log(last)
        }
        await server.close()`,
    })
    expect(await run(process.execPath, ['serve.js'], { cwd })).toBe(
      'first,Ada,b,true 10,4,thread\nERR_WORKER_START\nsecond,Ada,b,true 10,4,thread\n',
    )
  })
})

describe.each(APP_BUNDLERS)('in %s, the plugin', SLOW, (bundler) => {
  const HOOK =
    "import { ProxyWorker } from 'taskwire'\nexport const useWorker = (url) => new ProxyWorker(url)"
  const withHook = (hook) => ({
    ...WORKER,
    'hook.js': hook,
    'index.js':
      "import { useWorker } from './hook.js'\nuseWorker(new URL('./worker.js', import.meta.url))",
  })

  it('warns of a source that it cannot follow, unless the file says that it is meant', async () => {
    const { code, stderr } = await tryBuild(project, bundler, withHook(HOOK))
    expect(code).toBe(0)
    expect(stderr).toMatch(
      /cannot follow the source of a worker in \S+hook\.js.*new ProxyWorker\(url\).*in one place/,
    )
    await build(project, bundler, withHook(`// taskwire-ignore\n${HOOK}`))
  })

  it('warns of a classic script that loads other files, and of a path that is only text', async () => {
    const { stderr } = await tryBuild(project, bundler, {
      ...WORKER,
      'classic.js': "importScripts('./multiply.js')",
      'index.js': `import { ProxyWorker } from 'taskwire'
        export const fromText = () => new ProxyWorker('worker.js')
        fromText(new ProxyWorker(new URL('./classic.js', import.meta.url)))`,
    })
    expect(stderr).toMatch(/copies \S+classic\.js without the files that it loads/)
    expect(stderr).toMatch(/cannot follow the source.*new ProxyWorker\(.worker\.js.\)/)
  })

  it('follows a URL that is made into text or a path, and says nothing of what has no file', async () => {
    const files = {
      ...WORKER,
      'index.js': `import { fileURLToPath } from 'node:url'
        import { inline as anonymous, ProxyWorker } from 'taskwire'
        Promise.all([
          new ProxyWorker(new URL('./worker.js', import.meta.url).href).proxy.multiply(1, 1),
          new ProxyWorker(fileURLToPath(new URL('./worker.js', import.meta.url))).proxy.multiply(1, 2),
          new ProxyWorker(anonymous(() => ({ three: 3 }))).proxy.three,
        ]).then(String).then(console.log)`,
    }
    const { folder, stderr } = await tryBuild(project, bundler, files, { isNode: true })
    expect(stderr).not.toContain('taskwire/plugin')
    expect(await runAlone(folder, packageTypeFor(bundler))).toBe('1,2,3\n')
  })

  it('bundles a worker whose name is like those of its own modules', async () => {
    const files = {
      ...WORKER,
      'sums.taskwire.js': `// Not taskwire.bundle\n${WORKER['worker.js']}`,
      'index.js': STARTS.replace('worker.js', 'sums.taskwire.js'),
    }
    const folder = await build(project, bundler, files, { isNode: true })
    expect(await runAlone(folder, packageTypeFor(bundler))).toBe('6\n')
  })

  it('changes nothing in an app that has no worker, whatever its files are called', async () => {
    const files = {
      'index.js': `import a from './a.taskwire.js'
        import b from './a.taskwire-source.js'
        import c from './taskwire/dist/runtime.js'
        import d from './broken/dist/index.js'
        import './script.js'
        ${bundler === 'rollup' ? '' : "import e from './legacy.cjs'; import f from './taskwire.json'; console.log(e, f)"}
        class ProxyWorker {}
        console.log(a, b, c, d, new ProxyWorker('./worker.js'))`,
      a: 'a file with the name that the next two start with',
      'a.taskwire.js': "export default 'a'",
      'a.taskwire-source.js': "export default 'b'",
      'taskwire/package.json': '{ "name": "notes-on-taskwire", "type": "module" }',
      'taskwire/dist/runtime.js': "export default () => new URL('./runtime.js', import.meta.url)",
      // webpack itself refuses a byte order mark there.
      'broken/package.json': `${bundler === 'webpack' ? '' : '\uFEFF'}{ "type": "module" }`,
      'broken/dist/index.js': "export default 'taskwire'",
      'script.js': "#!/usr/bin/env node\nglobalThis.about = 'taskwire'",
      'legacy.cjs': "exports.name = 'taskwire'",
      'taskwire.json': '{ "taskwire": true }',
    }
    const outputs = []
    for (const plugins of ['', 'taskwire()']) {
      const folder = await build(project, bundler, files, { plugins, name: `same-${bundler}` })
      const names = readdirSync(folder, { recursive: true }).filter((name) => /\.\w+$/.test(name))
      outputs.push(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]))
    }
    expect(outputs[1]).toEqual(outputs[0])
  })

  it('refuses an option that it does not have', async () => {
    const { stderr } = await tryBuild(project, bundler, POOL_APP, {
      plugins: 'taskwire({ inline: true })',
    })
    expect(stderr).toContain('has no option "inline". It has "embed".')
  })
})
