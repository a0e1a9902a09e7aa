const WIDTH = 30

/** An `onProgress` that draws a bar on a terminal, and wipes it at the end. Elsewhere it is silent. */
export const progressBar = (label) => {
  let shown
  return ({ done, total }) => {
    const percent = Math.floor((done / total) * 100)
    if (!process.stdout.isTTY || percent === shown) return
    shown = percent
    const bar = '█'.repeat(Math.round((done / total) * WIDTH)).padEnd(WIDTH, '░')
    process.stdout.write(done < total ? `\r${label.padEnd(12)}${bar} ${percent}%` : '\r\x1b[K')
  }
}
