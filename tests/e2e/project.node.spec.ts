import { expect, test } from '@playwright/test'
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { netout, requireData, sharedData } from './support'
import { writeCliques } from './support/project'

const at = (name) => test.info().outputPath(name)
const text = (name) => readFileSync(at(name), 'utf8')

function json(...words) {
  const { status, stdout, stderr } = netout(...words, '--json')
  expect(status, stderr).toBe(0)
  return JSON.parse(stdout)
}

function copyOfVersion(version) {
  copyFileSync(`tests/fixtures/version-${version}.netout`, at('work.netout'))
  return at('work.netout')
}

test('a project gathers runs, and exports each as analyze did', () => {
  const project = at('work.netout')
  const outs = (name) => ['--out', at(`${name}.csv`), '--out', at(`${name}.graphml`)]
  const first = json('analyze', writeCliques(), '--out', project, ...outs('first'))
  expect(first.files[0]).toBe(project)
  json('analyze', project, '--communities', '1', '--out', project, ...outs('second'))
  expect(json('inspect', project)).toMatchObject({
    nodes: 24,
    edges: 2 * 66 + 1,
    runs: [{ run: { after: { sizes: [12, 12] } } }, { run: { after: { sizes: [24] } } }],
  })

  const stored = json('export', project, '--run', '1', ...outs('first again'))
  // An analysis made anew would have taken another time.
  expect(stored.run.seconds).toBe(first.run.seconds)
  json('export', project, ...outs('second again'))
  for (const file of ['first.csv', 'first.graphml', 'second.csv', 'second.graphml']) {
    expect(text(file.replace('.', ' again.'))).toBe(text(file))
  }
  expect(json('compare', project, '--methods', 'leiden').methods).toMatchObject([
    { communities: 2 },
  ])
})

test('an old project keeps its run and names when it gains a table and a run', () => {
  const project = copyOfVersion(1)
  writeFileSync(at('more.csv'), 'id,team\na,x\nb,x\nc,y\nd,y\nZoë,x\n007,x\n北京,y\nh,y\n')
  json('analyze', project, '--nodes', at('more.csv'), '--net-out', 'team', '--out', project)
  expect(netout('inspect', project).stdout).toMatch(
    /1 +First try +leiden[^]*\n2 .* team [^]*1 “West”, 2 “Øst”/,
  )
})

test('a project lends its second network, and exports any of a run’s scales', () => {
  const project = copyOfVersion(2)
  const [{ name }] = json('inspect', project).otherNetworks
  expect(json('analyze', project, '--net-out-links', name).run.options.netOutLinks).toBe(name)
  const sizes = (...flags) =>
    json('export', project, '--out', at('a.csv'), ...flags).run.after.sizes
  expect([sizes(), sizes('--scale', '1')]).toEqual([
    [2, 2, 2, 2],
    [4, 4],
  ])
})

test('what cannot be done to a project is refused, and leaves it as it was', () => {
  const project = copyOfVersion(1)
  const edges = writeCliques()
  const ids = ['a', 'b', 'c', 'd', 'Zoë', '007', '北京', 'h', 'stranger']
  writeFileSync(at('more.csv'), `id,team\n${ids.map((id) => `${id},x\n`).join('')}`)
  writeFileSync(at('cut.netout'), readFileSync(project).subarray(0, 200))
  const out = ['--out', at('out.csv')]
  for (const [words, message] of [
    [['export', project, '--run', '2', ...out], 'There is no run 2'],
    [['export', project], 'nothing to write'],
    [['export', edges, ...out], 'cliques.csv is not a project'],
    [['export', at('cut.netout'), ...out], 'damaged'],
    [['analyze', project, '--strongest', '0.1'], 'Drop --strongest'],
    [['analyze', edges, '--nodes', project], 'not a node table'],
    [['analyze', project, '--nodes', at('more.csv'), '--out', project], 'would add 1 node'],
    [['compare', project, '--out', project], 'cannot write a project'],
  ]) {
    const { status, stderr } = netout(...words)
    expect([status > 0, stderr]).toEqual([true, expect.stringContaining(message)])
  }
  expect(readFileSync(project)).toEqual(readFileSync('tests/fixtures/version-1.netout'))
  expect(existsSync(at('out.csv'))).toBe(false)
})

test('the first release’s Caltech project opens with its runs and names', () => {
  requireData()
  const project = sharedData('projects', 'caltech-version-1.netout')
  const { nodes, edges, runs } = json('inspect', project)
  expect([nodes, edges]).toEqual([769, 16_656])
  expect(runs.map(({ run }) => run.method)).toEqual(['degree-corrected', 'algorithm-2'])
  json('export', project, '--run', '1', '--out', at('first.csv'))
  expect(text('first.csv').match(/,Second-years$/gm)).toHaveLength(184)
})
