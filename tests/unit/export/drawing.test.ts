import { drawView } from '@core/export/figures/drawing'
import { placeTags } from '@core/export/figures/name-tags'
import { Random } from '@core/base/random'
import { crc32 } from '@core/formats/archives/crc32'
import { inflateSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { open } from '../formats/sources'
import { makeDataset, makeRun, range } from '../queries/fixtures'
import { exported } from './support'

const dataset = open(
  'from,to\na,b\nb,c\n',
  'id,name,X,size\na,Ann,7,big\nb,Bo,8,big\nc,Cy,9,small\n',
)
const run = {
  ...makeRun([1, 2, 0], [], { netOut: ['size'] }),
  confidence: Float32Array.of(1, 1, NaN),
  leftOut: Uint8Array.of(0, 0, 2),
}
const drawing = {
  before: Float32Array.of(-1, -1, 0, 0.5, 1, 1),
  after: Float32Array.of(1, -1, 0.25, 0, -1, 1),
  progress: 1,
}
const withLayout = (format, own = drawing) =>
  exported(dataset, run, { format, withLayout: true }, own)
const view = (settings, own = drawing) =>
  drawView(dataset, run, own, { colouring: { by: 'community' }, mix: 0, labelled: [], ...settings })
    .svg.text
const discs = (svg) =>
  [...svg.matchAll(/<circle cx="(.*?)" cy="(.*?)" r="[\d.]+" fill/g)].map(([, x, y]) => [+x, +y])

test('a table has both layouts, which are one if nothing was netted out', () => {
  const [header, , row] = withLayout('csv').text.split('\n')
  expect(header).toBe('id,community,confidence,reason,layout_x,layout_y,before_x,before_y')
  expect(row).toBe('b,2,1.0000,,0.25,0,0,0.5')
  expect(withLayout('csv', { ...drawing, after: undefined }).text).toContain(
    'b,2,1.0000,,0,0.5,0,0.5',
  )
})

test('GEXF places and colours each node', () => {
  const { text } = withLayout('gexf')
  expect(text).toContain('xmlns:viz="http://www.gexf.net/1.2draft/viz"')
  // Okabe and Ito's orange.
  expect(text).toMatch(
    /label="Bo".*<viz:color r="230" g="159" b="0"\/><viz:position x="250.00" y="0.00"/,
  )
})

test('in GraphML, the user’s columns give way to the keys that Gephi draws by', () => {
  const { text, notes } = withLayout('graphml')
  const columns = Object.fromEntries(open(text).columns.map((column) => [column.name, column]))
  expect([...columns.x.values]).toEqual([1000, 250, -1000])
  expect([...columns.X_original.values]).toEqual([7, 8, 9])
  expect(columns.size_original.levels).toEqual(['big', 'small'])
  expect(columns.label.levels).toEqual(['Ann', 'Bo', 'Cy'])
  expect(notes).toHaveLength(2)
})

test('a view has every node and link, with y upward, and names what was asked for', () => {
  const svg = view({ labelled: [2, 99] })
  const [lowest, , highest] = discs(svg).sort(([a], [b]) => a - b)
  expect(highest[0] - lowest[0]).toBeCloseTo(lowest[1] - highest[1], 1)
  expect(svg.match(/<path d="M/g)).toHaveLength(2)
  expect(svg).toContain('>Not analysed<')
  expect(svg).toContain('>Cy<')
  expect(svg).not.toContain('>Ann<')
})

test('half way, a node is half way', () => {
  const [left, alsoLeft, right] = discs(view({ mix: 0.5 })).sort(([a], [b]) => a - b)
  expect(left[0]).toBe(alsoLeft[0])
  expect((right[0] - left[0]) / Math.abs(left[1] - alsoLeft[1])).toBeCloseTo(0.125 / 2)
})

test('coastlines are broken where the outline is, and a node with no place is not drawn', () => {
  const outline = Float32Array.of(0, 0, 1, 1, NaN, NaN, -1, 0, -1, 1)
  const svg = view({}, { before: Float32Array.of(-1, -1, NaN, NaN, 1, 1), outline })
  expect(svg).toMatch(/<path d="(M[\d. ]+L[\d. ]+){2}" fill="none"/)
  expect(discs(svg)).toHaveLength(2)
  expect(svg).not.toContain('NaN')
})

test('names never overlap or leave the panel', () => {
  const area = { left: 10, top: 20, width: 300, height: 200 }
  for (const seed of range(20)) {
    const random = new Random(seed)
    const named = range(60).map((i) => ({
      x: 10 + 300 * random.next(),
      y: 20 + 200 * random.next(),
      name: 'Name'.repeat(1 + (i % 3)),
    }))
    const boxes = placeTags(named, 3, area).map(({ room }) => [
      room.left,
      room.top,
      room.left + room.width,
      room.top + room.height,
    ])
    const meets = (a, b) =>
      Math.max(a[0], b[0]) < Math.min(a[2], b[2]) && Math.max(a[1], b[1]) < Math.min(a[3], b[3])
    expect(boxes.length).toBeGreaterThan(25)
    expect(boxes.filter((a) => a[0] < 10 || a[1] < 20 || a[2] > 310 || a[3] > 220)).toEqual([])
    expect(boxes.filter((a) => boxes.some((b) => a !== b && meets(a, b)))).toEqual([])
  }
})

test('very many nodes become a picture, in which each has a spot of its own', () => {
  const side = 210
  const grid = { ...makeDataset(side * side), ids: { count: side * side, get: String } }
  const before = Float32Array.from(
    range(side * side).flatMap((node) => [node % side, Math.floor(node / side)]),
  )
  const { text } = drawView(grid, undefined, { before, progress: 1 }, { mix: 0, labelled: [] }).svg
  // As shapes, at some 50 bytes each, they would take over 2 MB.
  expect(text.length).toBeLessThan(1e6)

  const png = Buffer.from(/base64,(.*?)"/.exec(text)[1], 'base64')
  expect(png.toString('latin1', 1, 4)).toBe('PNG')
  const [width, height, length] = [16, 20, 33].map((at) => png.readUInt32BE(at))
  expect(png.readUInt32BE(41 + length)).toBe(crc32(png.subarray(37, 41 + length)))
  const rows = inflateSync(png.subarray(41, 41 + length))
  const isInked = (x, y) => rows[y * (4 * width + 1) + 4 * x + 4] > 0
  // A spot's top row has nothing above it, and is counted at its left end.
  let spots = 0
  for (let y = 1; y < height; y++) {
    for (let x = 1; x < width; x++) {
      let isTop = isInked(x, y)
      if (!isTop) continue
      for (; isInked(x, y); x++) isTop &&= !isInked(x, y - 1)
      spots += Number(isTop)
    }
  }
  expect(spots).toBe(side * side)
})
