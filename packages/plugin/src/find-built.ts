// The workers of a library that the plugin has built before.

import { dirname, join } from 'node:path'
import { isBuilt } from './generated.js'
import { isFunction, isNamed, type Node, type Place, placesIn, textOf } from './syntax.js'
import { isFile } from './worker-file.js'

/** By its shape, since a minifier may have renamed `fromWorkerCall`. */
const isWorkerCall = (node: Node): boolean =>
  node.type === 'CallExpression' &&
  node.arguments.length === 2 &&
  isNamed(node.arguments[0], 'globalThis') &&
  isFunction(node.arguments[1])

/** Each call that makes a worker's source, and the file that it names, in any module format. */
export const findBuilt = (places: Place[], importer: string): [call: Node, file: string][] =>
  places.flatMap(({ node }): [Node, string][] => {
    if (!isWorkerCall(node)) return []
    const file = placesIn(node)
      .map((place) => textOf(place.node) ?? '')
      .filter((text) => /^[^\0\n]{1,250}\.[cm]?js$/.test(text))
      .map((path) => join(dirname(importer), path))
      .find((path) => isFile(path) && isBuilt(path))
    return file ? [[node, file]] : []
  })
