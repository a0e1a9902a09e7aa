import { isNode } from './platform.js'

const FRAME = /^\s+at |^\S*@.*:\d+$/
const OWN = isNode
  ? /taskwire-runtime:|node_modules[\\/](taskwire|@taskwire[\\/][\w-]+)[\\/]dist[\\/]/
  : /node_modules\/@?taskwire\/([\w-]+\/)?dist\//
const OWN_FOLDER = isNode
  ? /([^\s(@]*[\\/]dist[\\/](node|browser)[\\/])shared-/
  : /([^\s(@]*\/dist\/browser\/)shared-/
const PLATFORM = isNode ? /[( ]node:|\(<anonymous>\)$/ : /\(<anonymous>\)$/

/** Where this copy's files are, unless a bundler has mixed them with the user's. */
let ownFolder: string | undefined

/** The stack without the library's frames, nor those of the platform that led to them. */
export const withoutOwnFrames = (stack: string): string => {
  ownFolder ??= OWN_FOLDER.exec(`${new Error().stack}`)?.[1] ?? '\n'
  let isHiding = false
  const isShown = (line: string): boolean => {
    isHiding =
      FRAME.test(line) &&
      (OWN.test(line) || line.includes(ownFolder as string) || (isHiding && PLATFORM.test(line)))
    return !isHiding
  }
  return stack.split('\n').filter(isShown).join('\n')
}
