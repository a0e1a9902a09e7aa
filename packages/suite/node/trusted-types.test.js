import { expect, it } from 'vitest'
import { openPage } from '../support/chromium.js'
import { serveSite } from '../support/site.js'

const FILES = {
  'module.js': 'export const twice = (n) => n * 2',
  'module.mjs': 'export const twice = (n) => n * 2',
  'script.js': 'function twice(n) { return n * 2 }',
  'loads-trusted.js': `const policy = trustedTypes.createPolicy('app', { createScriptURL: String })
    importScripts(policy.createScriptURL('script.js'))`,
  'loads-text.js': "importScripts('script.js')",
}

const serveWith = (names) =>
  serveSite(FILES, {
    headers: {
      'Content-Security-Policy': `require-trusted-types-for 'script'; trusted-types ${names}`,
      'Access-Control-Allow-Origin': '*',
    },
  })

/** Calls `twice(21)` in a worker of each source, and gives the results or the errors' messages. */
const callEach = (page, sources, library = '') =>
  page.evaluate(`(async () => {
    const { ProxyWorker, inline } = await import('${library}/dist/browser/index.js')
    return Promise.all([${sources}].map((source) =>
      new ProxyWorker(source).proxy.twice(21).catch(({ message }) => message)))
  })()`)

it('starts modules, scripts and inline functions with only the policy taskwire', async () => {
  const { page, complaints } = await openPage(await serveWith('taskwire'))
  const sources = "'module.js', 'script.js', inline(() => ({ twice: (n) => n * 2 }))"
  expect([await callEach(page, sources), complaints]).toEqual([[42, 42, 42], []])
})

it("vouches for nothing that a worker's file loads by itself", async () => {
  const { page } = await openPage(await serveWith('taskwire app'))
  expect(await callEach(page, "'loads-trusted.js', 'loads-text.js'")).toEqual([
    42,
    expect.stringContaining('TrustedScriptURL'),
  ])
})

it('starts them when the library comes from another origin', async () => {
  const { page } = await openPage(await serveWith("taskwire 'allow-duplicates'"))
  expect(await callEach(page, "'module.js', 'script.js'", await serveWith('*'))).toEqual([42, 42])
})

it('names the cure where the policy is not allowed, and leaves a default policy to decide', async () => {
  const { page } = await openPage(await serveWith('default'))
  expect((await callEach(page, "'module.js'"))[0]).toContain('trusted-types taskwire')
  await page.evaluate(
    "void trustedTypes.createPolicy('default', { createScriptURL: (url) => url })",
  )
  expect(await callEach(page, "'module.mjs'")).toEqual([42])
})
