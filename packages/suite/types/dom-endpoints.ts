/// <reference types="chrome" />

import { connect, ProxyWorker } from 'taskwire'
import {
  extensionEndpoint,
  serviceWorkerEndpoint,
  sharedWorkerEndpoint,
  webSocketEndpoint,
  windowEndpoint,
} from 'taskwire/web-endpoint'

connect(new Worker('worker.js'))
connect(new ProxyWorker(() => new Worker('worker.js')).createPort())
connect(windowEndpoint(document.createElement('iframe').contentWindow, { origin: location.origin }))
connect(sharedWorkerEndpoint(new SharedWorker('shared.js')))
connect(webSocketEndpoint(new WebSocket('wss://example.com')))
// @ts-expect-error: the origin is required
windowEndpoint(parent, {})

connect(serviceWorkerEndpoint(navigator.serviceWorker.controller, { heartbeatTimeout: 1000 }))
addEventListener('message', (event) => connect(serviceWorkerEndpoint(event)))
// @ts-expect-error: the container is not the worker
serviceWorkerEndpoint(navigator.serviceWorker)

declare const port: chrome.runtime.Port
connect(extensionEndpoint(port, { maxMessageBytes: 1024 }))
// @ts-expect-error: a MessagePort is an endpoint already
extensionEndpoint(new MessageChannel().port1)
// @ts-expect-error: a port does not tell how much is unread
extensionEndpoint(port, { maxBufferedBytes: 1 })
