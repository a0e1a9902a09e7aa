import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, it } from 'vitest'
import { createProject, PACKAGES, packPackages, packRoot, readManifest } from '../support/packed.js'
import { brokenLinks, filesIn, pagesIn } from '../support/samples.js'
import { createFolder, ROOT, run } from '../support/scripts.js'

const SLOW = { timeout: 600_000 }
const firstExample = Object.fromEntries(filesIn('README.md').slice(0, 2))

const node = (cwd, ...args) => run(process.execPath, args, { cwd })

describe('the root package', SLOW, () => {
  it("runs the README's first example from its tarball, and can be required", async () => {
    const project = await createProject([await packRoot()], firstExample)
    expect(await node(project, 'main.js')).toBe('hello\n11\n')
    expect(await node(project, '-p', "typeof require('taskwire').ProxyWorker")).toBe('function\n')
    expect(existsSync(join(project, 'node_modules/@taskwire'))).toBe(false)
    const installed = join(project, 'node_modules/taskwire')
    expect(brokenLinks(installed, pagesIn(installed))).toEqual([])
    expect(await run('npx', ['--no', '--', 'taskwire', '--help'], { cwd: project })).toContain(
      'Usage',
    )
    await expect(node(project, '-e', "import('taskwire/bullmq')")).rejects.toThrow(
      'npm install bullmq ioredis',
    )
  })

  it("runs the README's first example when installed from git", async () => {
    // A repository of the files as they stand, so that uncommitted work is tested too.
    const repository = createFolder()
    const files = await run(
      'git',
      ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
      { cwd: ROOT },
    )
    for (const file of files.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
      cpSync(join(ROOT, file), join(repository, file))
    }
    const git = (...args) =>
      run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], {
        cwd: repository,
      })
    await git('init')
    await git('add', '.')
    await git('commit', '--no-gpg-sign', '-m', 'test')
    const project = await createProject([`git+${pathToFileURL(repository)}`], firstExample)
    expect(await node(project, 'main.js')).toBe('hello\n11\n')
  })
})

describe('each package', SLOW, () => {
  let tarballs
  beforeAll(async () => {
    tarballs = await packPackages()
  })

  const ownDependencies = (name) =>
    Object.keys(readManifest(join(ROOT, 'packages', name)).dependencies ?? {})
      .filter((dependency) => dependency.startsWith('@taskwire/'))
      .map((dependency) => dependency.slice('@taskwire/'.length))
  const closure = (name) => [name, ...ownDependencies(name).flatMap(closure)]

  it.each(PACKAGES)('%s imports with only its declared dependencies', async (name) => {
    const { peerDependencies = {}, dependencies = {} } = readManifest(join(ROOT, 'packages', name))
    const project = await createProject(
      [...new Set(closure(name))].map((needed) => tarballs[needed]),
    )
    // npm hoists, which would hide a dependency that only a dependency declares.
    const guard = `import { register } from 'node:module'
      register('data:text/javascript,' + encodeURIComponent(\`export const resolve = (id, context, next) => {
        const isOwn = context.parentURL?.includes('/@taskwire/${name}/') && !/^(\\\\.|node:)/.test(id)
        const declared = ${JSON.stringify(Object.keys({ ...dependencies, ...peerDependencies }))}
        if (isOwn && !declared.some((known) => (id.replace(/^#/, '') + '/').startsWith(known + '/'))) throw new Error('Undeclared: ' + id)
        return next(id, context)
      }\`))
      console.log(Object.keys(await import('@taskwire/${name}')).join())`
    const expected = Object.keys(await import(/* @vite-ignore */ `taskwire/${name}`))
    expect(expected).not.toEqual([])
    expect((await node(project, '--input-type=module', '-e', guard)).trim().split(',')).toEqual(
      expected.sort(),
    )
  })
})
