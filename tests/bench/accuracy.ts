// Every method on the labelled networks that a folder's tasks.tsv lists: `npm run bench:accuracy -- FOLDER`.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { mean } from '../support/models'
import { printTable } from './table'

const folder = process.argv[2] ?? join('..', 'shared', 'data')
const [, ...lines] = readFileSync(join(folder, 'tasks.tsv'), 'utf8').trim().split('\n')
const tasks = lines.map((line) => {
  const [name, flags, truth, communities] = line.split('\t')
  const given = flags
    .split(' ')
    .map((flag) => (flag.startsWith('@') ? join(folder, flag.slice(1)) : flag))
  return { name, communities, flags: [...given, '--nodes', join(folder, 'truth', `${truth}.csv`)] }
})

function compare(flags) {
  const command = [join('out', 'main', 'cli.js'), 'compare', ...flags, '--truth', 'truth', '--json']
  return JSON.parse(execFileSync(process.execPath, command, { stdio: 'pipe' })).methods
}

for (const countGiven of [false, true]) {
  const results = tasks.map(({ flags, communities }) => {
    return compare(countGiven ? [...flags, '--communities', communities] : flags)
  })
  const row = (label, score) => {
    const cells = results[0].map(({ method }, m) => [method, score(m)?.toFixed(2) ?? '–'])
    return { [countGiven ? 'Count given' : 'Count free']: label, ...Object.fromEntries(cells) }
  }
  printTable([
    ...tasks.map(({ name }, t) => row(name, (m) => results[t][m].ari)),
    row('**Mean**', (m) => mean(results.map((methods) => methods[m].ari ?? 0))),
  ])
}
