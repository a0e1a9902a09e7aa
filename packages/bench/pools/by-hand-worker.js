import { pathToFileURL } from 'node:url'
import { parentPort } from 'node:worker_threads'

const parent = parentPort ?? process

parent.on('message', async ({ filename, name, share }) => {
  const results = Array.from(share, (await import(pathToFileURL(filename)))[name])
  if (parentPort) parentPort.postMessage(results)
  else process.send(results)
})
