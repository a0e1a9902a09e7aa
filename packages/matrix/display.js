import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** Runs `action` with the name of an X display that nobody sees. Xvfb finds a free one itself. */
export const withDisplay = async (xvfb, action) => {
  const server = spawn(xvfb, ['-displayfd', '1', '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const stop = () => server.kill()
  process.on('exit', stop)
  try {
    const [number] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])
    if (!Buffer.isBuffer(number)) throw new Error(`Xvfb ended with ${number}, and gave no display.`)
    return await action(`:${Number.parseInt(number, 10)}`)
  } finally {
    process.off('exit', stop)
    stop()
  }
}
