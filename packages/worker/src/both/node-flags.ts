/** A word of NODE_OPTIONS, parts of which may be in double quotes. */
const WORD = /(?:[^\s"]|"(?:\\.|[^"\\])*")+/g
const QUOTED = /"((?:\\.|[^"\\])*)"/g

const unquote = (word: string): string =>
  word.replace(QUOTED, (_, text: string) => text.replace(/\\(.)/g, '$1'))

/** The values that Node was given for a flag, in NODE_OPTIONS and then on its command line. */
export const valuesOfFlag = (flag: string): string[] => {
  const words = [...(process.env.NODE_OPTIONS?.match(WORD) ?? []).map(unquote), ...process.execArgv]
  return words.flatMap((word, at) => {
    const [name, ...value] = word.split('=')
    if (name.replaceAll('_', '-') !== flag) return []
    return value.length ? value.join('=') : (words[at + 1] ?? [])
  })
}
