import { expect, test } from '@playwright/test'
import { readFileSync, writeFileSync } from 'node:fs'
import { netout } from './support/command'

function write(name, text) {
  const path = test.info().outputPath(name)
  writeFileSync(path, text)
  return path
}

const TRIANGLE = 'source,target\na,b\nb,a\nb,c\nc,a\nc,c\n'

test('inspect counts distinct edges and lists the columns', () => {
  const nodes = write('nodes.csv', 'id,age\na,20\nb,31\nc,\n')
  const args = ['inspect', write('my edges é.csv', TRIANGLE), '--nodes', nodes]
  expect(JSON.parse(netout(...args, '--json').stdout)).toMatchObject({
    nodes: 3,
    edges: 3,
    columns: [{ name: 'age', missing: 1 }],
  })
  expect(netout(...args).stdout).toMatch(/3 nodes, 3 edges[^]*age +numeric +2 +1 +20 to 31/)
})

test('analyze finds the planted clubs, and the same seed writes the same file', () => {
  const [first, second] = ['1.csv', '2.csv'].map((name) => test.info().outputPath(name))
  const args = ['analyze', '--example', 'school', '--method', 'algorithm-2', '--out']
  const result = JSON.parse(netout(...args, first, '--json').stdout)
  expect(result).toMatchObject({ method: 'algorithm-2', warnings: expect.any(Array) })
  expect(result.ari).toBeGreaterThan(0.8)
  expect(result.beta).toBeGreaterThan(0)
  expect(netout(...args, second).stdout).toMatch(
    /simulated[^]*- Two pupils in the same grade [^]*Match with club +ARI/i,
  )

  const text = readFileSync(first, 'utf8')
  expect(readFileSync(second, 'utf8')).toBe(text)
  const [header, ...rows] = text.trim().split(/\r?\n/)
  expect(header).toMatch(/^id,community,confidence/)
  expect(rows).toHaveLength(result.nodes)
})

test('analyze says how far to believe it, and warns of what it could not do as asked', () => {
  const args = ['analyze', '--example', 'school', '--method', 'leiden']
  const result = JSON.parse(netout(...args, '--blocks', '4', '--scale', '3', '--json').stdout)
  expect(result).toMatchObject({
    evidence: 'strong',
    stability: null,
    scales: [result.communities],
  })
  expect(result.warnings.join(' ')).toMatch(/blocks that was set is ignored.*reduced from 3 to 1/)
  expect(netout(...args).stdout).toMatch(
    /Leiden finds [^]*Evidence +Strong[^]*Stability +Not measured/,
  )
})

test('analyze refuses to write over its input', () => {
  const edges = write('edges.csv', TRIANGLE)
  const { status, stderr } = netout('analyze', edges, '--out', edges)
  expect([status, stderr]).toEqual([1, expect.stringContaining('never writes over')])
  expect(readFileSync(edges, 'utf8')).toBe(TRIANGLE)
})

for (const [line, status, message] of [
  ['inspect absent.csv', 1, 'absent.csv: There is no such file'],
  ['inspect', 2, 'Give either a network file or an example'],
  ['analyse', 2, 'neither a file nor a command'],
  ['analyze --example school --colour red', 2, "unknown option '--colour'"],
  ['analyze --example school --communities 0', 2, '--communities is not valid'],
  ['analyze --example school --scale 0', 2, 'Scales are counted from 1'],
  ['analyze --example school --net-out height', 1, 'no column named “height”'],
]) {
  test(`netout ${line} exits with ${status}`, () => {
    const stderr = expect.stringContaining(message)
    expect(netout(...line.split(' '))).toMatchObject({ status, stdout: '', stderr })
  })
}

test('compare tabulates the methods, in text, JSON and CSV', () => {
  const out = test.info().outputPath('table.csv')
  const args = ['compare', '--example', 'school', '--methods', 'auto,scc']
  const [auto, scc] = JSON.parse(netout(...args, '--json', '--out', out).stdout).methods
  expect(auto.ari).toBeGreaterThan(0.8)
  expect(scc).toMatchObject({ method: 'scc', covariateAri: 1, problem: null })
  expect(readFileSync(out, 'utf8')).toMatch(/^method,chose,communities,ari.*\nauto,.*\nscc,.*\n$/)
  expect(netout(...args).stdout).toMatch(/ARI with club[^]*\nauto \(/i)
})

test('analyze gives its reason, the effect and the outcome test', () => {
  const args = ['analyze', '--example', 'school', '--outcome', 'club']
  expect(JSON.parse(netout(...args, '--json').stdout).outcome.pValue).toBeLessThan(0.01)
  expect(netout(...args).stdout).toMatch(/Why +\w[^]*95% interval[^]*otherwise exchangeable/)
})
