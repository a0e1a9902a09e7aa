import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './scripts.js'

const afterChange = (diff) => diff.replace(/^-.*\n/gm, '').replace(/^[+ ]/gm, '')

/** A page's code blocks as `[name, code]`. Each starts by naming its file; of a diff, the result counts. */
export const filesIn = (page) =>
  [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(c?js|ts|diff)\n([\s\S]*?)^```/gm)].map(
    ([, language, text]) => {
      const code = language === 'diff' ? afterChange(text) : text
      const [, name] = /^\/\/ ([\w.-]+\.c?[jt]s)\b/.exec(code) ?? []
      if (!name)
        throw new Error(`A code block of ${page} does not start with its file's name:\n${code}`)
      return [name, code]
    },
  )

/** What a sample says that it prints. */
export const outputOf = (code) =>
  [...code.matchAll(/\/\/ → (.*?)(?= \/\/ →|$)/gm)].map(([, line]) => line)

/** Has a sample import the browser build from `folder`, as a bundler or an import map would. */
export const importingFrom = (folder, code) =>
  code.replace(
    /(?<=from |import\()'taskwire(?:\/(.+))?'/g,
    (_, part = 'index') => `'${folder}/${part}.js'`,
  )
