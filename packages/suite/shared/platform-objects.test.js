// Every serialisable or transferable class of a browser that a page can make without a device, a
// server or a permission. The platform's own clone is the oracle.

import { Cluster, copy, transfer } from 'taskwire'
import { wrap } from 'taskwire/comlink'
import { describe, expect, it } from 'vitest'
import { failureOf, fixture, isBrowser, spawn, tidy } from '../support/workers.js'

const bitmap = () => createImageBitmap(new ImageData(2, 3))
const folder = () => navigator.storage.getDirectory()
const bytes = () => new Uint8Array(8)

/** Each class's name, with a function that makes one. */
const SAMPLES = {
  AudioData: () =>
    new AudioData({
      format: 'u8',
      sampleRate: 8000,
      numberOfFrames: 8,
      numberOfChannels: 1,
      timestamp: 5,
      data: bytes(),
    }),
  Blob: () => new Blob(['text'], { type: 'text/plain' }),
  CryptoKey: () => crypto.subtle.generateKey({ name: 'AES-GCM', length: 128 }, false, ['encrypt']),
  DOMException: () => new DOMException('gone', 'NotFoundError'),
  DOMMatrix: () => new DOMMatrix([1, 2, 3, 4, 5, 6]),
  DOMMatrixReadOnly: () => new DOMMatrixReadOnly([1, 2, 3, 4, 5, 6]),
  DOMPoint: () => new DOMPoint(1, 2),
  DOMPointReadOnly: () => new DOMPointReadOnly(1, 2),
  DOMQuad: () => new DOMQuad({ x: 1 }, { y: 2 }),
  DOMRect: () => new DOMRect(1, 2, 3, 4),
  DOMRectReadOnly: () => new DOMRectReadOnly(1, 2, 3, 4),
  EncodedAudioChunk: () => new EncodedAudioChunk({ type: 'key', timestamp: 5, data: bytes() }),
  EncodedVideoChunk: () => new EncodedVideoChunk({ type: 'key', timestamp: 5, data: bytes() }),
  File: () => new File(['text'], 'a.txt', { lastModified: 5 }),
  FileList: () => Object.assign(document.createElement('input'), { type: 'file' }).files,
  FileSystemDirectoryHandle: async () => (await folder()).getDirectoryHandle('d', { create: true }),
  FileSystemFileHandle: async () => (await folder()).getFileHandle('f', { create: true }),
  ImageBitmap: bitmap,
  ImageData: () => new ImageData(2, 3),
  OffscreenCanvas: () => new OffscreenCanvas(2, 3),
  QuotaExceededError: () => new QuotaExceededError('full', { quota: 1, requested: 2 }),
  VideoFrame: () =>
    new VideoFrame(bytes(), { format: 'RGBA', codedWidth: 2, codedHeight: 1, timestamp: 5 }),
  WebAssembly: () => new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)),
  WebTransportError: () => new WebTransportError(),
}

/** Its class, and the plain values among its attributes. */
const portraitOf = (value) => {
  const portrait = { class: Object.prototype.toString.call(value) }
  for (const key in value) {
    const isPlain = !/object|function/.test(typeof value[key])
    if (isPlain && !/^(stack|line|column|sourceURL|filename)/.test(key)) portrait[key] = value[key]
  }
  return portrait
}

const cloneOf = (value) => {
  try {
    return structuredClone(value)
  } catch {
    return structuredClone(value, { transfer: [value] })
  }
}

const comlinkEcho = () => {
  const worker = new Worker(fixture('comlink-echo.js'), { type: 'module' })
  tidy({ destroy: () => worker.terminate() })
  return wrap(worker).echo
}

describe.runIf(isBrowser)("a browser's own classes", () => {
  for (const [name, make] of Object.entries(SAMPLES)) {
    it.runIf(name in globalThis)(`${name} arrives as the platform clones it`, async () => {
      const { proxy } = spawn()
      const expected = await Promise.resolve(await make())
        .then(cloneOf)
        .then(portraitOf, () => undefined)
      const echo = async () => portraitOf((await proxy.echo({ deep: [await make()] })).deep[0])
      if (expected) expect(await echo()).toEqual(expected)
      // An error always crosses, as its nearest class.
      else if (name.endsWith('Error')) expect((await echo()).name).toBe(name)
      else expect((await failureOf(echo())).code).toBe('ERR_UNCLONEABLE')
    })
  }

  it.runIf('FileSystemDirectoryHandle' in globalThis)(
    'a directory crosses taskwire/comlink as it does the platform',
    async () => {
      const handle = await folder()
      const outcomeOf = (promise) => promise.then(portraitOf, () => 'refused')
      expect(await outcomeOf(comlinkEcho()(handle))).toEqual(
        await outcomeOf(Promise.resolve(handle).then(structuredClone)),
      )
    },
  )

  it.runIf('RTCPeerConnection' in globalThis)(
    'fails only the call with a class that workers lack',
    async () => {
      const { proxy } = spawn()
      const other = proxy.waitAtGate('done')
      const certificate = await RTCPeerConnection.generateCertificate({
        name: 'ECDSA',
        namedCurve: 'P-256',
      })
      const { code } = await failureOf(proxy.echo(certificate))
      await proxy.openGate()
      expect([code, await other]).toEqual(['ERR_UNCLONEABLE', 'done'])
      // There only the platform can tell, and the call still settles.
      expect((await failureOf(comlinkEcho()(certificate))).code).toMatch(
        /ERR_PROTOCOL|ERR_UNCLONEABLE/,
      )
    },
  )

  it('still streams an async iterable that extends one of them', async () => {
    class Ticks extends EventTarget {
      async *[Symbol.asyncIterator]() {
        yield 'tick'
      }
    }
    const ticks = await spawn().proxy.echo(new Ticks())
    expect((await ticks.next()).value).toBe('tick')
  })

  it('advises copy() for an image that has moved, and that works', async () => {
    const { proxy } = spawn()
    const [moved, kept] = await Promise.all([bitmap(), bitmap()])
    await proxy.echo(moved)
    expect((await failureOf(proxy.echo(moved))).message).toMatch(/already moved.*copy\(\)/)
    await proxy.echo(copy(kept))
    expect((await proxy.echo(kept)).width).toBe(2)
  })

  it('advises transfer() for a canvas under retry, and that works', async () => {
    const proxy = tidy(new Cluster(fixture('api.js'), 1)).with({ retry: 1 })
    const canvas = new OffscreenCanvas(2, 3)
    expect((await failureOf(proxy.echo(canvas))).message).toMatch(/retry.*transfer\(\)/)
    expect((await proxy.echo(transfer(canvas))).width).toBe(2)
  })
})
