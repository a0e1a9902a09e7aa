export {
  type ExtensionEndpointOptions,
  type ExtensionPortLike,
  extensionEndpoint,
} from './extension.js'
export { type ServiceWorkerEndpointOptions, serviceWorkerEndpoint } from './service-worker.js'
export { type SharedWorkerEndpointOptions, sharedWorkerEndpoint } from './shared-worker.js'
export {
  type WebSocketEndpointOptions,
  type WebSocketLike,
  webSocketEndpoint,
} from './web-socket.js'
export { type WindowEndpointOptions, windowEndpoint } from './window.js'
