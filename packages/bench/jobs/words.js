/** How many words a text has, and the first dozen different ones. */
export const words = ({ id, text }) => {
  const found = text.match(/\w+/g) ?? []
  return { id, count: found.length, opening: Array.from(new Set(found)).slice(0, 12) }
}
