// For the other taskwire packages. No part of the public API.

export { EVENT_TOPIC, sendEvent } from './mirror.js'
export {
  EMIT_HERE,
  EMIT_THROUGH,
  LISTENERS_CHANGED,
  MirroredEmitter,
  SEND,
} from './mirrored-emitter.js'
