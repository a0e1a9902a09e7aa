import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findProgram } from './programs.mjs'

export const findFreePort = async () => {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

const launch = (args) =>
  new Promise((resolve, reject) => {
    const child = spawn(findProgram('redis'), args)
    let log = ''
    child.stdout.on('data', (text) => {
      if (`${log}${text}`.includes('Ready to accept connections')) resolve(child)
      log = (log + text).slice(-2000)
    })
    child.on('close', () => reject(new Error(`Redis did not start:\n${log}`)))
  })

/** Starts a Redis on loopback that stores nothing, unless `args` say so. */
export const startRedis = async (...args) => {
  const folder = mkdtempSync(join(tmpdir(), 'taskwire-redis-'))
  let child
  const stop = () => {
    process.off('exit', stop)
    child?.kill('SIGKILL')
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }
  process.once('exit', stop)
  for (let triesLeft = 5; ; triesLeft--) {
    const port = await findFreePort()
    const start = async () => {
      child = await launch([
        '--bind',
        '127.0.0.1',
        '--port',
        `${port}`,
        '--dir',
        folder,
        '--save',
        '',
        ...args,
      ])
    }
    try {
      await start()
    } catch (error) {
      // Something else may have taken the port between the look and the start.
      if (triesLeft && error.message.includes('Address already in use')) continue
      throw error
    }
    return {
      port,
      url: `redis://127.0.0.1:${port}`,
      stop,
      /** Starts it again, after `crash`, with the files that it had. */
      start,
      crash: () => child.kill('SIGKILL') && once(child, 'close'),
      signal: (name) => child.kill(name),
    }
  }
}
