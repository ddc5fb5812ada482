// The same analysis of each network in turn, skipping those that an earlier batch finished.
import { checkAbilities } from '../analysis/abilities'
import { analyze } from '../analysis/analyze'
import { toProblem, usageError } from '../base/errors'
import type { Job } from '../base/job'
import { writeCsv } from '../export/delimited'
import { exportOptions } from '../export/options'
import { addNetwork } from '../formats/other-network'
import type { ImportSettings } from '../formats/plan'
import { summarizeDataset } from '../graph/summary'
import { StepMemory } from '../methods/memory'
import type { AnalysisOptions } from '../methods/options'
import { halvingDistance } from '../wording/effects'
import { unusedWarnings } from '../wording/unused'
import type { CohortMember, CohortRun, CohortSettings } from './cohort'
import { memberName, openMember, type Member } from './members'
import { fingerprintOf, readRecord, RECORD_ENDING, type Folder } from './records'
import { summaryCsv } from './summary'

/** The paper's baseline knows only levels. */
const BASELINE = {
  method: 'algorithm-1',
  netOutDistance: undefined,
  netOutPlace: undefined,
  netOutLinks: undefined,
} as const

export function runBatch(
  all: Member[],
  settings: CohortSettings,
  reading: ImportSettings,
  folder: Folder,
  job: Job,
): CohortMember[] {
  const { index, count } = settings.shard ?? { index: 1, count: 1 }
  if (index > count) {
    throw usageError(
      `There is no shard ${index} of ${count}.`,
      `Number the shards from 1 to ${count}.`,
    )
  }
  if (settings.labels && settings.labels[0] === settings.labels[1]) {
    throw usageError('The two labels are the same column.', 'Choose two different ones.')
  }
  checkAbilities(settings.options)
  const stems = stemsOf(all)
  const own = [...all.keys()].filter((i) => i % count === index - 1)
  const present = new Set(folder.names())

  const members = own.map((i, done) => {
    const stage = `${memberName(all[i])} (${done + 1} of ${own.length})`
    const part = job.part(done / own.length, (done + 1) / own.length, stage).silent()
    const fingerprint = fingerprintOf(all[i], settings, reading)
    const earlier = readRecord(folder, stems[i] + RECORD_ENDING)
    // A record without evidence came from an earlier method, and must not mix with new ones.
    const isWhole =
      earlier?.member.problem === null &&
      earlier.member.runs.every(({ file, evidence }) => evidence && present.has(file))
    if (isWhole && earlier.fingerprint === fingerprint) return { ...earlier.member, resumed: true }

    const { member, files } = analyseMember(all[i], stems[i], settings, reading, part)
    // A failure to write is no network's fault, and stops the batch.
    for (const { name, pieces } of files) folder.write(name, pieces)
    folder.write(stems[i] + RECORD_ENDING, [JSON.stringify({ fingerprint, member })])
    return member
  })
  folder.write(count > 1 ? `summary-${index}-of-${count}.csv` : 'summary.csv', summaryCsv(members))
  return members
}

function analyseMember(
  input: Member,
  stem: string,
  { options, labels }: CohortSettings,
  reading: ImportSettings,
  job: Job,
) {
  const member: CohortMember = {
    name: memberName(input),
    nodes: null,
    edges: null,
    runs: [],
    problem: null,
    resumed: false,
  }
  try {
    const opened = openMember(input, job, reading)
    const dataset = input.second ? addNetwork(opened, input.second, job) : opened
    Object.assign(member, { nodes: dataset.graph.nodeCount, edges: dataset.graph.edgeCount })
    const plans: AnalysisOptions[] = labels
      ? [0, 1].map((i) => ({ ...options, netOut: [labels[i]], truth: labels[1 - i] }))
      : [options]
    const unused = unusedWarnings(summarizeDataset(dataset), options)
    const memory = new StepMemory()
    const files = plans.map((plan, i) => {
      const run = analyze(dataset, plan, job, memory)
      const baseline = labels && analyze(dataset, { ...plan, ...BASELINE }, job, memory)
      const { method, after, effects, beta, truth, seconds, warnings } = run.summary
      const halving = effects.map(halvingDistance).find((found) => found && !found.rises)
      const described: CohortRun = {
        netOut: plan.netOut,
        pairs: run.summary.pairCovariates?.map(({ name }) => name),
        truth: plan.truth ?? null,
        method,
        communities: after.sizes.length,
        evidence: run.summary.evidence,
        stability: run.summary.stability?.overall ?? null,
        effect: effects[0]?.estimate ?? beta,
        halvingDistance: halving?.estimate,
        ari: truth?.ari ?? null,
        baselineAri: baseline?.summary.truth?.ari ?? null,
        seconds,
        file: `${stem}.communities${labels ? `-${i + 1}` : ''}.csv`,
        warnings: [...dataset.warnings, ...unused, ...warnings],
      }
      member.runs.push(described)
      const context = {
        dataset,
        run,
        options: exportOptions.parse({ format: 'csv' }),
        job,
        notes: new Set<string>(),
      }
      return { name: described.file, pieces: writeCsv(context) }
    })
    return { member, files }
  } catch (error) {
    const problem = toProblem(error)
    if (problem.kind === 'cancelled') throw error
    return { member: { ...member, runs: [], problem }, files: [] }
  }
}

/** File names that any system allows, and that differ even where case does not count. */
function stemsOf(members: Member[]): string[] {
  const taken = new Set<string>()
  return members.map(({ network, subject }) => {
    const file = network.name
      .replace(/^[^/]*\//, '')
      .replace(/(\.\w+)?(\.gz)?$/, '')
      .replace(/[^\p{L}\p{N}_-]+/gu, '_')
      .slice(-120)
    const stem = subject ? `${file}_subject-${subject}` : file
    let free = stem
    for (let copy = 2; taken.has(free.toLowerCase()); copy++) free = `${stem}_${copy}`
    taken.add(free.toLowerCase())
    return free
  })
}
