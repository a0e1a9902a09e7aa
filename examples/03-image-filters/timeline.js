const SPAN_MS = 5000
// In CSS pixels, so that they are the same size on a screen of any width.
const LANE = 24
const AXIS = 22

/**
 * Draws the latest tasks as bars, with a lane for each worker. Finished tasks come from `task-end`,
 * and the running ones from `calls()`. It stands still while the cluster is idle.
 */
export const showTimeline = (cluster, canvas, colours) => {
  const pen = canvas.getContext('2d')
  const lastEnds = new Map()
  let bars = []
  let busySince = 0
  let drawnAt

  const draw = (now) => {
    drawnAt = now
    const from = Math.max(busySince, now - SPAN_MS)
    const span = Math.max(now - from, 1000)
    const lanes = [...colours.keys()]
    const calls = cluster.calls()
    const [width, height] = [canvas.clientWidth, AXIS + lanes.length * LANE]
    const xOf = (time) => ((time - from) / span) * width
    const drawBar = ({ worker, start, end }, opacity) => {
      Object.assign(pen, { fillStyle: colours.get(worker), globalAlpha: opacity })
      pen.fillRect(
        xOf(start),
        AXIS + lanes.indexOf(worker) * LANE,
        Math.max(1, xOf(end) - xOf(start) - 1),
        LANE - 4,
      )
    }
    canvas.style.height = `${height}px`
    Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio })
    pen.scale(devicePixelRatio, devicePixelRatio)
    bars = bars.filter(({ end }) => end > from)
    for (const bar of bars) drawBar(bar, 1)
    for (const { state, worker, age } of calls) {
      const start = Math.max(now - age, lastEnds.get(worker) ?? 0)
      if (state === 'running') drawBar({ worker, start, end: now }, 0.4)
    }
    const queued = calls.filter(({ state }) => state === 'queued').length
    const caption = `${bars.length} tasks in ${(span / 1000).toFixed(1)} s, ${queued} queued`
    Object.assign(pen, { fillStyle: '#9aa3b5', globalAlpha: 1, font: '14px system-ui' })
    pen.fillText(caption, 0, 14)
    canvas.ariaLabel = `Timeline: ${caption}`
  }

  const animate = () => {
    draw(performance.now())
    if (cluster.running) requestAnimationFrame(animate)
  }

  addEventListener('resize', () => drawnAt && draw(drawnAt))
  cluster.on('running', () => {
    // A map leaves the cluster idle for moments.
    if (performance.now() - (bars.at(-1)?.end ?? -Infinity) > 500) busySince = performance.now()
    requestAnimationFrame(animate)
  })
  cluster.on('task-end', ({ worker, runTime }) => {
    if (runTime === undefined) return
    const end = performance.now()
    bars.push({ worker, start: end - runTime, end })
    lastEnds.set(worker, end)
  })
}
