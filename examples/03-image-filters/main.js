import { Cluster } from 'taskwire'
import { showFrameRate, showWorkers } from './dashboard.js'
import { drawScene } from './scene.js'
import { showTimeline } from './timeline.js'

const TILE = 120
/** Filters look at neighbouring pixels, so each tile takes this much of its surroundings along. */
const MARGIN = 8
const LONGEST_SIDE = 2400

const element = (id) => document.getElementById(id)
const picture = element('picture').getContext('2d')
const original = new OffscreenCanvas(1440, 960).getContext('2d', { willReadFrequently: true })
const cluster = new Cluster(new URL('./filters.js', import.meta.url))
let tiles = []
let stop

const showOriginal = () => {
  const { width, height } = original.canvas
  Object.assign(picture.canvas, { width, height })
  picture.drawImage(original.canvas, 0, 0)
  tiles = []
  for (let y = 0; y < height; y += TILE) {
    for (let x = 0; x < width; x += TILE) tiles.push({ id: tiles.length, x, y })
  }
}

const filterTile = async ({ id, x, y }, chain, signal) => {
  const [left, top] = [Math.max(0, x - MARGIN), Math.max(0, y - MARGIN)]
  const width = Math.min(original.canvas.width, x + TILE + MARGIN) - left
  const height = Math.min(original.canvas.height, y + TILE + MARGIN) - top
  const { data: pixels } = original.getImageData(left, top, width, height)
  // The pixels move there and back. Nothing has to say so.
  const filtered = await cluster.with({ signal }).apply({ id, pixels, width, height }, chain)
  picture.putImageData(new ImageData(filtered, width), left, top, x - left, y - top, TILE, TILE)
}

const setRunning = (isRunning, status) => {
  element('run').disabled = element('file').disabled = isRunning
  element('cancel').disabled = !isRunning
  element('status').textContent = status
}

element('run').onclick = async () => {
  const chain = [...element('chain').querySelectorAll(':checked')].map(({ value }) => value)
  const progress = element('progress')
  const start = performance.now()
  stop = new AbortController()
  showOriginal()
  Object.assign(progress, { max: tiles.length, value: 0 })
  setRunning(true, `Filtering ${tiles.length} tiles…`)
  try {
    const work = (_api, tile) => filterTile(tile, chain, stop.signal)
    for await (const _ of cluster.map(tiles, work, { ordered: false })) progress.value++
    setRunning(false, `Done in ${((performance.now() - start) / 1000).toFixed(1)} s.`)
  } catch (error) {
    showOriginal()
    setRunning(
      false,
      stop.signal.aborted ? `Cancelled after ${progress.value} tiles.` : error.message,
    )
  }
}

element('cancel').onclick = () => stop.abort()

element('file').onchange = async ({
  target: {
    files: [file],
  },
}) => {
  if (!file) return
  try {
    const image = await createImageBitmap(file)
    const scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height))
    const [width, height] = [image.width, image.height].map((side) => Math.ceil(side * scale))
    Object.assign(original.canvas, { width, height })
    original.drawImage(image, 0, 0, width, height)
    showOriginal()
    setRunning(false, `Loaded ${file.name}.`)
  } catch {
    setRunning(false, `This browser cannot read ${file.name}. Try a PNG or a JPEG.`)
  }
}

const colours = showWorkers(cluster, element('workers'), (id, colour) => {
  Object.assign(picture, { strokeStyle: colour, lineWidth: 6 })
  picture.strokeRect(tiles[id].x + 3, tiles[id].y + 3, TILE - 6, TILE - 6)
})
showTimeline(cluster, element('timeline'), colours)
showFrameRate(element('spinner'), element('frames'))
drawScene(original)
showOriginal()
cluster.ready.then(
  () => setRunning(false, 'Ready.'),
  (error) => setRunning(false, error.message),
)
