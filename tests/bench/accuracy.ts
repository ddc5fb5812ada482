// A method on the labelled networks that a folder's tasks.tsv lists: `npm run bench:accuracy -- FOLDER [METHOD]`.
import { agreement } from '@core/base/agreement'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { mean } from '../support/models'
import { printTable } from './table'

const SEEDS = [1, 2, 3]
const [folder = join('..', 'shared', 'data'), method = 'auto'] = process.argv.slice(2)
const scratch = mkdtempSync(join(tmpdir(), 'netout-accuracy-'))
process.on('exit', () => rmSync(scratch, { recursive: true }))

function readTable(file, separator = ',') {
  const [header, ...lines] = readFileSync(file, 'utf8').trimEnd().split(/\r?\n/)
  const names = header.split(separator)
  return lines.map((line) =>
    Object.fromEntries(line.split(separator).map((cell, i) => [names[i], cell])),
  )
}

function analyze(...flags) {
  const out = join(scratch, 'communities.csv')
  const command = [join('out', 'main', 'cli.js'), 'analyze', ...flags, '--method', method]
  execFileSync(process.execPath, [...command, '--with-scales', '--out', out], { stdio: 'pipe' })
  return new Map(readTable(out).map((row) => [row.id, row]))
}

/** Nodes left out count as one group. */
const labels = (rows, ids, column = 'community') =>
  Int32Array.from(ids, (id) => Number(rows.get(id)?.[column] ?? 0))

function measure(task) {
  const flags = task.arguments
    .split(' ')
    .map((flag) => (flag.startsWith('@') ? join(folder, flag.slice(1)) : flag))
  const table = readTable(join(folder, 'truth', `${task.truth}.csv`))
  const ids = table.map(({ id }) => id)
  const classes = [...new Set(table.map(({ truth }) => truth))]
  const truth = Int32Array.from(table, (row) => classes.indexOf(row.truth))
  const score = (rows, column?) => agreement(truth, labels(rows, ids, column)).ari
  const scales = (rows) =>
    Object.keys(rows.values().next().value).filter((name) => name.startsWith('scale_'))

  const runs = SEEDS.map((seed) => analyze(...flags, '--seed', String(seed)))
  const found = runs.map((rows) => labels(rows, [...rows.keys()]))
  return {
    'Count free': mean(runs.map((rows) => score(rows))),
    'Count given': score(analyze(...flags, '--communities', task.communities)),
    'Best scale': mean(
      runs.map((rows) => Math.max(...scales(rows).map((name) => score(rows, name)))),
    ),
    'Between seeds': mean(found.map((own, i) => agreement(own, found[(i + 1) % found.length]).ari)),
    Leiden: Number(task.leiden),
  }
}

const tasks = readTable(join(folder, 'tasks.tsv'), '\t')
const results = tasks.map(measure)
const row = (name, figure) => ({
  Task: name,
  ...Object.fromEntries(Object.keys(results[0]).map((key) => [key, figure(key).toFixed(2)])),
})
printTable([
  ...tasks.map(({ task }, t) => row(task, (key) => results[t][key])),
  row('**Mean**', (key) => mean(results.map((result) => result[key]))),
])
