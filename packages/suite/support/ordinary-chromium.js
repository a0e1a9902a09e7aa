// Chromium as people have it, driven by its own protocol. Playwright switches off the back/forward
// cache, and makes every tab seem to be in front, so that none can be frozen.

import { spawn } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { afterAll, afterEach, beforeAll } from 'vitest'
import { WebSocket } from 'ws'
import { CHROMIUM_FLAGS, findProgram } from '../../tools/programs.mjs'

/** Gives the function that sends a command, and an emitter of the protocol's events. */
const attach = async (url) => {
  const [socket, events] = [new WebSocket(url), new EventEmitter()]
  let lastId = 0
  socket.on('message', (text) => {
    const message = JSON.parse(text)
    events.emit(message.method ?? `${message.id}`, message)
  })
  await once(socket, 'open')
  const send = async (method, params) => {
    socket.send(JSON.stringify({ id: ++lastId, method, params }))
    const [{ result, error }] = await once(events, `${lastId}`)
    if (error) throw new Error(`${method}: ${error.message}`)
    return result
  }
  return { send, events }
}

const driveTab = async (url, close) => {
  const { send, events } = await attach(url)
  await send('Page.enable')
  const evaluate = async (expression) => {
    const options = { expression, awaitPromise: true, returnByValue: true }
    const { result, exceptionDetails } = await send('Runtime.evaluate', options)
    if (exceptionDetails) throw new Error(result.description)
    return result.value
  }
  /** Gives the kind of navigation that `start` brings about, once the page has loaded. */
  const navigate = async (start) => {
    const navigated = new Promise((resolve) => {
      events.on(
        'Page.frameNavigated',
        ({ params }) => params.frame.parentId || resolve(params.type),
      )
    })
    await start()
    const type = await navigated
    events.removeAllListeners('Page.frameNavigated')
    await evaluate(
      "document.readyState === 'complete' || new Promise((loaded) => addEventListener('load', () => loaded()))",
    )
    return type
  }
  const byScript = (code) => navigate(() => evaluate(`void setTimeout(() => { ${code} })`))
  return {
    send,
    evaluate,
    close,
    visit: (url) => navigate(() => send('Page.navigate', { url })),
    setState: (state) => send('Page.setWebLifecycleState', { state }),
    leave: () => byScript("location.href = '/away.html'"),
    /** Gives `true` if the page came from the cache, or else why it did not. */
    comeBack: async () => {
      const refused = once(events, 'Page.backForwardCacheNotUsed')
      if ((await byScript('history.back()')) === 'BackForwardCacheRestore') return true
      return (await refused)[0].params.notRestoredExplanations.map(({ reason }) => reason).join()
    },
  }
}

/** Starts it for this file's tests, with the flags that `getFlags` gives. Gives what opens a tab. */
export const useOrdinaryChromium = (getFlags) => {
  const profile = mkdtempSync(join(tmpdir(), 'taskwire-profile-'))
  const open = new Set()
  let child
  let address
  let browser
  beforeAll(async () => {
    const flags = ['--headless', '--no-sandbox', '--remote-debugging-port=0', ...getFlags()]
    child = spawn(
      findProgram('chromium'),
      [...CHROMIUM_FLAGS, ...flags, `--user-data-dir=${profile}`, 'about:blank'],
      { stdio: ['ignore', 'ignore', 'pipe'], detached: true },
    )
    for await (const line of createInterface(child.stderr)) {
      address = /ws:\/\/127\.0\.0\.1\S+/.exec(line)?.[0]
      if (address) break
    }
    if (!address) throw new Error('Chromium ended before it could be driven.')
    child.stderr.resume()
    browser = await attach(address)
  })
  const close = (targetId) =>
    open.delete(targetId) && browser.send('Target.closeTarget', { targetId })
  afterEach(() => Promise.all([...open].map(close)))
  afterAll(async () => {
    process.kill(-child.pid, 'SIGKILL')
    await once(child, 'exit')
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 })
  })
  return async (url) => {
    const { targetId } = await browser.send('Target.createTarget', { url: 'about:blank' })
    open.add(targetId)
    const tab = await driveTab(new URL(`../page/${targetId}`, address), () => close(targetId))
    await tab.visit(url)
    return tab
  }
}
