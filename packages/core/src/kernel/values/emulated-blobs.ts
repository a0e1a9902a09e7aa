// The Blobs and Files of jsdom and happy-dom are ordinary objects, which no clone can copy.

import { natives } from '../natives.js'

export const isEmulatedBlob = (value: object): value is Blob =>
  typeof Blob === 'function' && value instanceof Blob && !(value instanceof natives.Blob)

/** Their methods read only asynchronously. Both keep the bytes under a symbol, jsdom one deeper. */
const bytesOf = (blob: Blob): BufferSource | undefined =>
  Object.getOwnPropertySymbols(blob)
    .map((key) => Reflect.get(blob, key))
    .flatMap((member) => [member, member?._buffer, member?._bytes])
    .find((member) => ArrayBuffer.isView(member) && member.byteLength === blob.size)

/** Node's own Blob or File with the same contents, if those can be found. */
export const toNativeBlob = (blob: Blob): Blob | undefined => {
  const bytes = bytesOf(blob)
  if (!bytes) return undefined
  const { type, name, lastModified } = blob as File
  return blob instanceof File
    ? new natives.File([bytes], name, { type, lastModified })
    : new natives.Blob([bytes], { type })
}

export const UNREADABLE_BLOB =
  "this DOM emulator's Blob or File cannot be read. Use the class of that name from node:buffer."
