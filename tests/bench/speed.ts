// File to exported assignments, whole process, beside what a Python user would run instead.
import { existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus, machine, tmpdir, totalmem, type } from 'node:os'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { Argument, program } from 'commander'
import { writeGraphml } from '../support/graph-files'
import { timeLayouts } from './speed/layout'
import { adjustedRand, findPython, measure, measuresMemory } from './speed/measure'
import { ladderPlot } from './speed/plot'
import { ANALYSES, LADDER, LAYOUTS, scaled } from './speed/workloads'
import { printTable } from './table'

const NETOUT = [process.execPath, join('out', 'main', 'cli.js')]
const PEER = join('tests', 'bench', 'speed', 'peer.py')

program
  .name('npm run bench --')
  .addArgument(
    new Argument('[workloads...]')
      .choices([...Object.keys(ANALYSES), ...Object.keys(LAYOUTS), 'graphml', 'ladder'])
      .default(['paper', 'facebook', 'connectome', 'million', ...Object.keys(LAYOUTS)]),
  )
  .option('--scale <share>', 'shrink the simulated networks, for a smoke run', Number, 1)
  .option('--data <folder>', 'where the real networks are', join('..', 'shared', 'data'))
  .option('--plot <file>', 'draw the ladder’s workloads as SVG')
  .option('--no-peer', 'measure Netout alone')
  .parse()
const names = program.processedArgs[0].flatMap((name) =>
  name === 'ladder' ? Object.keys(LADDER) : name,
)
const { scale, data, plot, peer: wantsPeer } = program.opts()
if (!(scale > 0 && scale <= 1)) program.error('--scale must be above 0 and at most 1.')

const python = wantsPeer && findPython()
if (wantsPeer && !python) {
  console.error(
    'Skipping the peer: no Python with pandas, SciPy, scikit-learn and igraph. Set PYTHON to one.',
  )
}
if (!measuresMemory) console.error('Skipping peak memory: install GNU time to measure it.')

// OpenBLAS must choose its own kernels, or the peer is slower than its users would find it.
const peerEnvironment = {
  ...process.env,
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
}

const figure = (value, digits) => (Number.isFinite(value) ? value.toFixed(digits) : '–')

/** A workload's files; or nothing, having said why. */
function filesOf(name, { real, files }, folder) {
  if (real && scale < 1) return console.error(`Skipping ${name}: a real network has one size.`)
  const { edges, nodes, truth } = files({ folder, scale, data })
  const absent = [edges, nodes, truth].find((path) => !existsSync(path))
  if (absent) return console.error(`Skipping ${name}: ${absent} is absent. Give --data FOLDER.`)
  return { edges, nodes, truth }
}

async function compare(name, folder) {
  const { flags, method, peer: peerMethod } = ANALYSES[name]
  const files = filesOf(name, ANALYSES[name], folder)
  if (!files) return
  const { edges, nodes, truth } = files

  const scored = async (who, command, env?) => {
    const out = join(folder, `${who}.csv`)
    const result = measure(`${name}: ${who}`, [...command(out), ...flags], folder, env)
    return result && { ...result, ari: await adjustedRand(out, truth) }
  }
  const analyze = ['analyze', edges, '--nodes', nodes, '--net-out', 'z', '--method', method]
  const ours = await scored('Netout', (out) => [...NETOUT, ...analyze, '--out', out])
  const peerCommand = (out) => [python, PEER, peerMethod, edges, nodes, out]
  const peer = python && peerMethod ? await scored('peer', peerCommand, peerEnvironment) : null
  return {
    Workload: name,
    Seconds: figure(ours?.seconds, 2),
    'Peer seconds': figure(peer?.seconds, 2),
    'Speed-up': ours && peer ? `${figure(peer.seconds / ours.seconds, 1)}×` : '–',
    'Peak MB': figure(ours?.megabytes, 0),
    'Peer peak MB': figure(peer?.megabytes, 0),
    ARI: figure(ours?.ari, 3),
    'Peer ARI': figure(peer?.ari, 3),
  }
}

async function layOut(name, folder) {
  const files = filesOf(name, LAYOUTS[name], folder)
  if (!files) return
  const { nodes, first, plain, netted } = await timeLayouts([files.edges, files.nodes])
  return {
    Workload: name,
    Nodes: nodes,
    'Seconds to first picture': figure(first, 1),
    'Seconds to lay out': figure(plain, 1),
    'Seconds to lay out netted': figure(netted, 1),
  }
}

function readGraphml(folder) {
  const file = writeGraphml(folder, { nodes: scaled(200_000, scale), bytes: 2 ** 30 * scale })
  const result = measure('graphml: Netout', [...NETOUT, 'inspect', file, '--json'], folder)
  if (!result) return
  const { nodes, edges } = JSON.parse(result.stdout)
  return {
    Workload: 'graphml',
    'File MB': figure(statSync(file).size / 2 ** 20, 0),
    Nodes: nodes,
    Edges: edges,
    Seconds: figure(result.seconds, 2),
    'Peak MB': figure(result.megabytes, 0),
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'netout-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))

const [analyses, layouts, readings] = [[], [], []]
for (const name of names) {
  const folder = mkdtempSync(join(scratch, name))
  if (name === 'graphml') readings.push(readGraphml(folder))
  else if (name in LAYOUTS) layouts.push(await layOut(name, folder))
  else analyses.push(await compare(name, folder))
  rmSync(folder, { recursive: true })
  // Lets a Ctrl+C be heard.
  await setImmediate()
}
for (const rows of [analyses, layouts, readings]) {
  if (rows.some(Boolean)) printTable(rows.filter(Boolean))
}
if (plot) writeFileSync(plot, ladderPlot(analyses.filter((row) => row?.Workload in LADDER)))

const memory = `${figure(totalmem() / 2 ** 30, 0)} GB`
const processor = `${cpus()[0]?.model ?? 'Unknown processor'}, ${availableParallelism()} threads`
console.log(`\n${processor}, ${memory}; ${type()} ${machine()}; Node ${process.versions.node}.`)
if (scale < 1) console.log(`A smoke run, at ${scale} of the full size.`)
