import * as prettier from 'prettier'

/** Formats `text` as Prettier would the file at `filepath`, with the settings that apply there. */
export const format = async (text, filepath) => {
  const settings = await prettier.resolveConfig(filepath, { editorconfig: true })
  return prettier.format(text, { ...settings, filepath })
}
