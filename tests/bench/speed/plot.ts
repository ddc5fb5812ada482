// Time, memory and accuracy against edges, from the rows of the benchmark's table.
import { LADDER } from './workloads'

const [WIDTH, HEIGHT, LEFT, TOP, GAP] = [230, 200, 52, 56, 68]
const EDGE_TICKS = { '10k': 1e4, '100k': 1e5, '1M': 1e6, '10M': 1e7, '100M': 1e8 }
const PROGRAMS = [
  { name: 'Netout', colour: '#0b62c4' },
  { name: 'igraph’s Leiden', colour: '#c4570b' },
]
const PANELS = [
  {
    title: 'Seconds',
    columns: ['Seconds', 'Peer seconds'],
    ticks: [0.1, 1, 10, 100, 1000],
    scale: Math.log,
  },
  {
    title: 'Peak MB',
    columns: ['Peak MB', 'Peer peak MB'],
    ticks: [10, 100, 1000, 10_000],
    scale: Math.log,
  },
  { title: 'Adjusted Rand index', columns: ['ARI', 'Peer ARI'], ticks: [0, 0.5, 1], scale: Number },
]

const share = (value, ticks, scale) =>
  (scale(value) - scale(ticks[0])) / (scale(ticks.at(-1)) - scale(ticks[0]))

const text = (x, y, words, more = '') => `<text x="${x}" y="${y}" ${more}>${words}</text>`

function panel({ title, columns, ticks, scale }, rows) {
  const x = (edges) => Math.round(WIDTH * share(edges, Object.values(EDGE_TICKS), Math.log))
  const y = (value) => Math.round(HEIGHT * (1 - share(value, ticks, scale)))
  const grid = ticks.flatMap((tick) => [
    `<path d="M0 ${y(tick)}h${WIDTH}" stroke="#ddd"/>`,
    text(-8, y(tick) + 4, tick.toLocaleString('en'), 'text-anchor="end"'),
  ])
  const axis = Object.entries(EDGE_TICKS).map(([name, edges]) =>
    text(x(edges), HEIGHT + 18, name, 'text-anchor="middle"'),
  )
  const lines = PROGRAMS.flatMap(({ colour }, p) => {
    const points = rows
      .filter((row) => Number.isFinite(Number(row[columns[p]])))
      .map((row) => [x(LADDER[row.Workload]), y(Number(row[columns[p]]))])
    return [
      `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>`,
      ...points.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3" fill="${colour}"/>`),
    ]
  })
  const titles = [
    text(0, -12, title, 'font-weight="bold"'),
    text(WIDTH / 2, HEIGHT + 36, 'Edges', 'text-anchor="middle"'),
  ]
  return [...grid, ...axis, ...lines, ...titles].join('\n')
}

export function ladderPlot(rows) {
  const [width, height] = [LEFT + 3 * WIDTH + 2 * GAP + 24, TOP + HEIGHT + 48]
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...PROGRAMS.map(({ name, colour }, p) =>
      text(LEFT + 80 * p, 18, `● ${name}`, `fill="${colour}"`),
    ),
    ...PANELS.map(
      (own, at) =>
        `<g transform="translate(${LEFT + at * (WIDTH + GAP)} ${TOP})">\n${panel(own, rows)}\n</g>`,
    ),
    '</svg>\n',
  ].join('\n')
}
