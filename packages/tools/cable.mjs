import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/** One address for a Redis on loopback, which can be cut, silenced, or led to another `port`. */
export const layCable = async (port) => {
  const pairs = new Set()
  const sockets = new Set()
  const server = createServer((near) => {
    if (cable.isCut) return near.destroy()
    const pair = [near, connect(cable.port, '127.0.0.1')]
    pairs.add(pair)
    for (const [from, to] of [pair, pair.toReversed()]) {
      sockets.add(from.setNoDelay())
      from.on('error', () => {})
      from.on('data', (data) => {
        if (from !== near && cable.onReply?.(data) === false) return
        if (pairs.has(pair)) to.write(data)
        if (from !== near || !cable.uploadBytesPerMs) return
        from.pause()
        setTimeout(() => from.resume(), data.length / cable.uploadBytesPerMs)
      })
      from.on('close', () => sockets.delete(from) && pairs.delete(pair) && to.destroy())
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const cable = {
    port,
    url: `redis://127.0.0.1:${server.address().port}`,
    /** While it is set, new connections are dropped. */
    isCut: false,
    /** While it is set, it is the speed of each connection towards Redis. */
    uploadBytesPerMs: 0,
    /** Sees what Redis sends, and loses it by giving false. */
    onReply: undefined,
    /** Breaks the connections that are open. */
    drop: () => {
      for (const socket of sockets) socket.destroy()
    },
    cut: () => {
      cable.isCut = true
      cable.drop()
    },
    /** The open connections carry nothing more, and their clients are not told. */
    silence: () => {
      for (const [, far] of pairs) far.destroy()
      pairs.clear()
    },
    close: () => {
      cable.drop()
      server.close()
    },
  }
  return cable
}
