// A method whose fit is built by hand, so that every figure expected of its scales is known.
import { showScale, withNames } from '@core/analysis/scales'
import { Job } from '@core/base/job'
import { IMPLEMENTATIONS } from '@core/methods/registry'
import { readProject } from '@core/project/read'
import { writeProject } from '@core/project/write'
import { commandLine, optionsOnShow } from '@core/wording/command'
import { runFinding } from '@core/wording/run-finding'
import { afterEach, expect, test, vi } from 'vitest'
import { isSameProject } from '../../../src-main/engine/recovery'
import { range, run } from '../../support/models'
import { nestedNetwork } from '../../support/nested'
import { exported, joined } from '../export/support'
import { source } from '../formats/sources'

const { dataset, wing, team, z } = nestedNetwork(320)

function scale(labels, evidence, overall, confidence) {
  const communities = range(Math.max(...labels) + 1).map((label) => label / 100)
  return {
    labels: Int32Array.from(labels),
    confidence: new Float32Array(labels.length).fill(confidence),
    evidence,
    stability: { overall, communities },
  }
}

function analysed(change = {}, options = {}) {
  const axis = Float32Array.from(team)
  const raw = { points: [axis], scree: { eigenvalues: [1], elbow: 1, dimension: 1 } }
  vi.spyOn(IMPLEMENTATIONS, 'refined').mockReturnValue({
    // The wings' labels run backwards, so that ranking has to carry their stability along.
    scales: [
      scale(
        wing.map((k) => 3 - k),
        'strong',
        0.9,
        0.75,
      ),
      scale(team, 'weak', 0.6, 0.5),
    ],
    lead: 0,
    before: Int32Array.from(z),
    embeddings: { raw },
    ...change,
  })
  return run(dataset, { method: 'refined', netOut: ['z'], truth: 'team', ...options })
}

const show = (shown, number) => showScale(dataset, shown, number, new Job())
const rows = (shown, options) =>
  exported(dataset, shown, { format: 'csv', ...options }).text.split(/\r?\n/)

afterEach(() => vi.restoreAllMocks())

test('a run opens at the best supported scale', () => {
  expect(analysed().summary).toMatchObject({ scales: [4, 16], scale: 1, evidence: 'strong' })
  expect(analysed({ lead: 1 }).summary).toMatchObject({ scale: 2, leadScale: 2, evidence: 'weak' })
})

test('stability follows each community to its number', () => {
  expect(analysed().summary.stability).toEqual({ overall: 0.9, communities: [0.03, 0.02, 0.01, 0] })
})

test('the finding, the truth and the outcome test follow the scale', () => {
  const coarse = analysed({}, { outcome: 'score' })
  const fine = show(coarse, 2)
  expect(coarse.summary.truth.ari).toBeLessThan(0.5)
  expect(fine.summary.truth.ari).toBe(1)
  expect([coarse, fine].map(({ summary }) => summary.outcome.communities.length)).toEqual([4, 16])
  expect([coarse, fine].map((shown) => runFinding(dataset, shown).headline)).toEqual([
    'Netting out z reveals 4 communities that closely match wing',
    'Weak evidence for 16 communities that closely match team once z is netted out',
  ])
  expect(show(fine, 1).summary).toEqual(coarse.summary)
})

test('an outcome is tested once at each scale, and only when that is shown', () => {
  const coarse = analysed({}, { outcome: 'score' })
  expect(coarse.scales[1].summary.outcome).toBeUndefined()
  const fine = show(coarse, 2)
  expect(show(show(fine, 1), 2).summary.outcome).toBe(fine.summary.outcome)
})

test('each scale keeps its own names, and the run one name', () => {
  const named = withNames(analysed(), { run: 'Mine', communities: ['North'] })
  const fine = show(named, 2)
  expect(fine.names).toEqual({ run: 'Mine', communities: [] })
  expect(show(fine, 1).names.communities).toEqual(['North'])
  const undone = withNames(fine, { run: 'Mine', communities: ['South'] }, 1)
  expect([undone, show(undone, 1)].map(({ names }) => names.communities)).toEqual([[], ['South']])
})

test('a scale that the run lacks is refused', () => {
  expect(() => show(analysed(), 3)).toThrow('no scale 3. Choose from 1 to 2.')
})

test('a table has the current scale, and all of them if asked', () => {
  const coarse = analysed()
  expect(rows(coarse, {})[0]).toMatch(/id,community,confidence,reason$/)
  const [header, ...fine] = rows(show(coarse, 2), { withScales: true })
  expect(header).toMatch(/reason,scale_1,scale_2$/)
  expect(fine[5]).toBe('5,6,0.5000,,2,6')
  expect(rows(coarse, { withScales: true })[6]).toBe('5,2,0.7500,,2,6')
})

test('the command and the report reproduce the scale on show', () => {
  const coarse = analysed()
  expect(commandLine(dataset, optionsOnShow(coarse.summary))).not.toContain('--scale')
  const { text } = exported(dataset, show(coarse, 2), { format: 'html' })
  expect(text).toContain('--scale 2')
  expect(text).toContain('<b>Weak evidence.</b>')
  expect(text).toContain('the best supported is scale 1, with 4 communities')
  expect(text).toContain('Community 16</th><td>20</td><td>0.15</td>')
})

test('a project keeps every scale, its names, and which is current', () => {
  const named = withNames(analysed({}, { outcome: 'score' }), { run: '', communities: ['North'] })
  const runs = [named, show(named, 2)]
  const bytes = joined(writeProject({ dataset, runs }, new Job()))
  expect(readProject(source('work.netout', bytes), new Job()).runs).toEqual(runs)
})

test('a change of scale is unsaved work until it is changed back', () => {
  const coarse = analysed()
  const isSame = (other) => isSameProject({ dataset, runs: [coarse] }, { dataset, runs: [other] })
  expect([show(coarse, 2), show(show(coarse, 2), 1)].map(isSame)).toEqual([false, true])
})

test('a partition that went with the covariate is described at every scale', () => {
  const removed = Int32Array.from(z)
  const sizes = [0, 1]
    .map((level) => z.filter((code) => code === level).length)
    .sort((a, b) => b - a)
  const coarse = analysed({ before: removed, removed })
  for (const { summary } of [coarse, show(coarse, 2)]) {
    expect(summary.removed).toBe(true)
    expect(summary.warnings[0]).toContain(
      `“z” removed 2 well-supported groups, of ${sizes.join(' and ')} nodes. They follow it so closely (ARI\u00a01.00)`,
    )
  }
  expect(analysed().summary.warnings.join()).not.toContain('removed')
})
