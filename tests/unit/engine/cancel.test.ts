import { EXPORT_FORMATS } from '@core/export/options'
import { METHODS } from '@core/methods/descriptors'
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { AT_EVERY_TICK, startEngine } from './support'

const MODEL = { nodes: 200, a: 0.4, b: 0.1, beta: 0.2 }
const OPTIONS = { netOut: ['covariate'], outcome: 'block' }
const CANCELLED = 'Cancelled.'

function startWithRun(settings = MODEL) {
  const engine = startEngine(AT_EVERY_TICK)
  engine.ask('openSimulation', { settings })
  const { id } = engine.ask('analyze', { options: { method: 'scc', netOut: ['covariate'] } })
  return { ...engine, runId: id }
}

const stateOf = ({ ask, folder }) => ({
  dataset: ask('dataset'),
  runs: ask('runs'),
  project: ask('project'),
  files: fs.readdirSync(folder),
})

/**
 * Cancels in a stage not met before, again and again, until the job ends. Each try takes up what the
 * last one left in the engine's memory.
 */
function cancelAtEveryStage(engine, name, input) {
  const before = stateOf(engine)
  const stages = []
  for (;;) {
    const known = stages.length
    try {
      const output = engine.ask(name, input, ({ stage }, cancel) => {
        if (stages.includes(stage)) return
        stages.push(stage)
        cancel()
      })
      expect(stages.slice(known), 'a stage that went on after Cancel').toEqual([])
      expect(stages).not.toEqual([])
      return output
    } catch (error) {
      if (error.message !== CANCELLED) throw error
      expect(stages).toHaveLength(known + 1)
      expect(stateOf(engine)).toEqual(before)
    }
  }
}

test.each(Object.keys(METHODS))(
  '%s, cancelled at each stage, ends as if it never was',
  (method) => {
    const input = { options: { ...OPTIONS, method } }
    const [interrupted, calm] = [startWithRun(), startWithRun()]
    const { summary } = cancelAtEveryStage(interrupted, 'analyze', input)
    const expected = calm.ask('analyze', input).summary
    expect({ ...summary, seconds: 0 }).toEqual({ ...expected, seconds: 0 })
  },
)

test.each(EXPORT_FORMATS)('a cancelled export as %s leaves no file', (format) => {
  const engine = startWithRun()
  const file = engine.grant('result', 'write')
  cancelAtEveryStage(engine, 'exportRun', { runId: engine.runId, file, options: { format } })
  expect(fs.readdirSync(engine.folder)).toEqual(['result'])
})

const PROJECT = fs.readFileSync('tests/fixtures/version-1.netout')
const OTHER_JOBS = {
  open: ({ grant }) => ({ files: [grant('edges.csv', 'read', 'from,to\na,b\nb,c\n')] }),
  addTables: ({ grant }) => ({ files: [grant('nodes.csv', 'read', 'id,age\n1,30\n2,40\n')] }),
  openExample: () => ({ name: 'school' }),
  openProject: ({ grant }) => ({ file: grant('old.netout', 'read', PROJECT) }),
  saveProject: ({ grant }) => ({ file: grant('new.netout', 'write') }),
  compareMethods: () => ({ options: { netOut: ['covariate'], communities: 2 } }),
  openSimulation: () => ({ settings: { nodes: 50 } }),
  saveSimulation: ({ grant }) => ({ settings: MODEL, file: grant('draw.zip', 'write') }),
  sweep: () => ({ settings: MODEL, plan: { sweep: 'nodes', values: [60, 80], trials: 1 } }),
}

test.each(Object.keys(OTHER_JOBS))('%s, cancelled at each stage, changes nothing', (name) => {
  // A comparison starts again from its first method at each Cancel, and has as many stages at any size.
  const engine = startWithRun({ ...MODEL, nodes: 60 })
  cancelAtEveryStage(engine, name, OTHER_JOBS[name](engine))
})
