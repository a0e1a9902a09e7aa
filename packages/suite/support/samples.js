import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ROOT } from './scripts.js'

const afterChange = (diff) => diff.replace(/^-.*\n/gm, '').replace(/^[+ ]/gm, '')

/** A page's code blocks as `[name, code]`. Each starts by naming its file; of a diff, the result counts. */
export const filesIn = (page) =>
  [
    ...readFileSync(join(ROOT, page), 'utf8').matchAll(
      /^```(c?js|jsx|ts|diff|vue|svelte)\n([\s\S]*?)^```/gm,
    ),
  ].map(([, language, text]) => {
    const code = language === 'diff' ? afterChange(text) : text
    const [, name] = /^(?:\/\/|<!--) ([\w./-]+\.(?:c?[jt]sx?|vue|svelte))\b/.exec(code) ?? []
    if (!name)
      throw new Error(`A code block of ${page} does not start with its file's name:\n${code}`)
    return [name, code]
  })

/** What a sample says that it prints. */
export const outputOf = (code) =>
  [...code.matchAll(/\/\/ → (.*?)(?= \/\/ →|$)/gm)].map(([, line]) => line)

/** Has a sample import the browser build from `folder`, as a bundler or an import map would. */
export const importingFrom = (folder, code) =>
  code.replace(
    /(?<=from |import\()'taskwire(?:\/(.+))?'/g,
    (_, part = 'index') => `'${folder}/${part}.js'`,
  )

/** The pages that the root package has, in a checkout or in an installed copy. */
export const pagesIn = (folder) => [
  'README.md',
  'CONTRIBUTING.md',
  'examples/README.md',
  ...readdirSync(join(folder, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

const anchorsIn = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

export const brokenLinks = (folder, pages) =>
  pages.flatMap((page) =>
    [...readFileSync(join(folder, page), 'utf8').matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const file = path ? join(folder, dirname(page), path) : join(folder, page)
        return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor))
      })
      .map(([link]) => `${page}: ${link}`),
  )
