// An ESLint rule cannot await, and Prettier's API is async. So Prettier runs in a worker.

const { join } = require('node:path')
const { ProxyWorker } = require('taskwire')
const { sync } = require('taskwire/sync')

let prettier

/** Started on first use. An idle worker does not keep ESLint from exiting. */
const format = (text, filename) => {
  prettier ??= sync(new ProxyWorker(join(__dirname, 'worker.js'), { timeout: 60_000 }).proxy)
  return prettier.format(text, filename)
}

const firstDifference = (text, other) => {
  let index = 0
  while (index < text.length && text[index] === other[index]) index++
  return index
}

module.exports = {
  meta: {
    type: 'layout',
    fixable: 'code',
    schema: [],
    messages: { differs: 'Prettier would format this differently.' },
  },
  create: (context) => ({
    Program: () => {
      const { sourceCode, filename } = context
      const { text } = sourceCode
      const formatted = format(text, filename)
      if (formatted === text) return
      context.report({
        messageId: 'differs',
        loc: sourceCode.getLocFromIndex(firstDifference(text, formatted)),
        fix: (fixer) => fixer.replaceTextRange([0, text.length], formatted),
      })
    },
  }),
}
