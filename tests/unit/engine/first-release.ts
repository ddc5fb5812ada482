// A program written against version 0.1, which makes each of its requests.
import fs from 'node:fs'
import { join } from 'node:path'

/** Each field's path, with the type of what it holds. */
function fieldsOf(value, path = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`))
  if (value?.constructor !== Object) return [`${path}:${value?.constructor.name ?? 'null'}`]
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, `${path}.${key}`))
}

/** The fields of the replies to each request. */
export function fieldsOfReplies(engine): Record<string, string[]> {
  const fields: Record<string, string[]> = {}
  function ask(name, input = {}) {
    const reply = engine.ask(name, input)
    fields[name] = [...new Set([...(fields[name] ?? []), ...fieldsOf(reply)])]
    return reply
  }
  const { grant, folder } = engine
  const settings = { model: 'homogeneous', nodes: 200, a: 0.4, b: 0.05, beta: 0.2 }
  const options = { method: 'algorithm-2', netOut: ['covariate'], communities: 2, truth: 'block' }
  const colouring = { by: 'community' }
  const selection = { kind: 'nodes', nodes: [0] }

  ask('chernoff', { settings: { model: 'homogeneous' } })
  ask('ratioMap', { model: 'rank-one', base: 0.3, communities: 2 })
  ask('sweep', {
    settings,
    plan: { sweep: 'beta', values: [0.2], trials: 2, contenders: ['algorithm-2'] },
  })
  ask('openExample', { name: 'school' })
  ask('openSimulation', { settings })
  ask('prediction', { runId: ask('analyze', { options }).id })
  ask('saveSimulation', { settings, file: grant('drawn.zip', 'write') })

  const files = [grant('drawn.zip', 'read')]
  const ages = Array.from({ length: 200 }, (_, i) => `${i + 1},${(i * 37) % 61}`)
  ask('preview', { files, settings: [], tablesOnly: false })
  ask('open', { files, settings: [] })
  ask('addTables', { files: [grant('ages.csv', 'read', ['id,age', ...ages].join('\n'))] })
  ask('dataset')
  ask('levels', { column: 'covariate' })
  ask('columnRanking')
  ask('histogram', { column: 'age', quantiles: 4 })

  const runId = ask('analyze', { options: { ...options, outcome: 'age' } }).id
  const second = ask('analyze', { options: { netOut: ['covariate'], outcome: 'block' } }).id
  ask('compareRuns', { first: runId, second })
  ask('compareMethods', { options: { netOut: ['covariate'], communities: 2, truth: 'block' } })
  ask('deleteRun', { runId: second, deleted: true })
  ask('nameRun', { runId, names: { run: 'First', communities: ['Left', 'Right'] } })
  ask('runs')
  for (const name of ['finding', 'predictedMeans', 'flow']) ask(name, { runId })

  const projection = ask('bestProjections', { runId }).after
  ask('embeddingView', { runId, projection, colouring, maxPoints: 100 })
  ask('agreement', { runId, column: 'block' })
  ask('networkView', { runId, colouring, scope: { kind: 'communities' } })
  ask('networkView', { runId, colouring, scope: { kind: 'members', community: 1 } })
  ask('networkView', { runId, colouring, scope: { kind: 'neighbours', node: 0 } })
  ask('networkView', { runId, colouring, scope: { kind: 'nodes' }, projection })
  ask('networkHighlight', { runId, selection, nodes: [0, 1] })
  ask('searchNodes', { runId, text: '1' })
  ask('nodeName', { node: 0 })
  ask('nodeTable', {
    runId,
    columns: ['id', { name: 'age' }],
    query: {},
    selection,
    start: 0,
    count: 5,
  })
  ask('selectionMask', { runId, selection })
  ask('selectionDetails', { runId, selection })
  ask('makeUp', { runId, colouring })
  ask('exportRun', { runId, file: grant('run.csv', 'write'), options: { format: 'csv' } })
  ask('saveFile', { file: grant('note.txt', 'write'), text: 'note', encoding: 'utf8' })

  ask('saveProject', { file: grant('kept.netout', 'write') })
  const project = ask('findProject', { files: [grant('kept.netout', 'read')] })
  ask('openProject', { file: project, recovered: false })
  for (const name of ['project', 'markSaved', 'isRecoverable', 'close']) ask(name)
  ask('resume', { file: null })

  const cohort = { files, tables: [] }
  const [name] = ask('surveyCohort', cohort).networks
  fs.mkdirSync(join(folder, 'results'))
  const results = grant('results', 'write')
  ask('runCohort', { ...cohort, settings: { options }, folder: results })
  ask('zipFolder', { folder: results, file: grant('results.zip', 'write') })
  ask('openMember', { ...cohort, name })
  return fields
}
