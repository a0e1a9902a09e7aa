/**
 * Lists the cluster's workers with what each is doing. Calls `onStep(tileId, colour)` as they go.
 * Returns a map of the workers to their colours.
 */
export const showWorkers = (cluster, list, onStep) => {
  const colours = new Map()
  let count = 0
  cluster.on('online', (worker) => {
    const [number, item] = [++count, list.appendChild(document.createElement('li'))]
    const colour = `hsl(${number * 137} 80% 60%)`
    const show = (activity) => {
      item.textContent = `Worker ${number}: ${activity}`
      item.classList.toggle('busy', activity !== 'idle')
    }
    const rest = () => show('idle')
    colours.set(worker, colour)
    item.style.setProperty('--colour', colour)
    rest()
    cluster.on('idle', rest)
    worker.on('step', (id, filter) => {
      if (cluster.idle) return
      show(`tile ${id + 1}, ${filter}`)
      onStep(id, colour)
    })
    worker.on('exit', () => {
      item.remove()
      colours.delete(worker)
      cluster.off('idle', rest)
    })
  })
  return colours
}

/** Turns the spinner from script, so that it would stop if this thread were busy. */
export const showFrameRate = (spinner, label) => {
  const lastSecond = []
  const frame = (now) => {
    lastSecond.push(now)
    while (lastSecond[0] <= now - 1000) lastSecond.shift()
    spinner.style.rotate = `${now / 3}deg`
    label.textContent = `${lastSecond.length} frames a second`
    requestAnimationFrame(frame)
  }
  requestAnimationFrame(frame)
}
