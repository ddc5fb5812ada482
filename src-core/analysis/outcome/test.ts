// A permutation test of an outcome across communities. Shuffling within covariate levels keeps all
// that the covariate explains; it assumes that the nodes of a level are otherwise exchangeable. A
// distance or a second network divides the levels into groups of near neighbours.
import { inputError } from '../../base/errors'
import type { Job } from '../../base/job'
import { labelCount } from '../../base/labels'
import type { Random } from '../../base/random'
import type { Column, PairCovariate } from '../../graph/dataset'
import { categoricalOutcome } from './categorical'
import { neighbourhoods } from './neighbourhoods'
import { numericOutcome } from './numeric'
import type { OutcomeTest } from './result'
import { Strata } from './strata'

/** The most permutations that keep the nodes shuffled, in all, within `SHUFFLED_NODES`. */
const PERMUTATIONS = [9999, 1999, 999, 499, 199]
const LEAST_PERMUTATIONS = 99
const SHUFFLED_NODES = 2e8
/** Sampling stops once this share of all the planned shuffles has been as extreme as the data. */
const STOPPING_SHARE = 0.1

/** Arrays cover every node, with −1 for one left out. Null when there is a single community. */
export function testOutcome(
  column: Column,
  labels: Int32Array,
  levels: Int32Array,
  random: Random,
  job: Job,
  pairs: PairCovariate[] = [],
): OutcomeTest | null {
  if (labelCount(labels) < 2) return null
  const values = column.kind === 'numeric' ? column.values : column.codes
  const hasValue = (i: number) =>
    column.kind === 'numeric' ? Number.isFinite(values[i]) : values[i] >= 0
  const tested = levels.map((level, i) => (labels[i] >= 0 && hasValue(i) ? level : -1))
  const strata = new Strata(neighbourhoods(tested, pairs, random, job), labels)
  job.tick()
  checkTestable(column.name, values, strata)
  const { statistic, summary } =
    column.kind === 'numeric'
      ? numericOutcome(column.values, strata, job)
      : categoricalOutcome(column, strata)
  const analysed = labels.reduce((count, label) => count + Number(label >= 0), 0)
  return {
    column: column.name,
    ...permutationTest(statistic, strata, random, job),
    tested: strata.nodes.length,
    missing: analysed - strata.nodes.length,
    ...(pairs.length > 0 && { informative: strata.mixed }),
    ...summary,
  }
}

function checkTestable(name: string, values: ArrayLike<number>, strata: Strata): void {
  const { nodes } = strata
  const remedy = 'Choose another outcome.'
  if (nodes.length === 0) throw inputError(`No analysed node has a value in “${name}”.`, remedy)
  if (nodes.every((node) => values[node] === values[nodes[0]])) {
    throw inputError(`“${name}” has a single value, so it cannot differ.`, remedy)
  }
  if (strata.communities.length < 2) {
    throw inputError(`Only one community has values in “${name}”.`, remedy)
  }
}

/** Stops early, as Besag and Clifford (1991) do, only once the p-value is sure to exceed 0.1. */
function permutationTest(
  statistic: (labels: Int32Array) => number,
  strata: Strata,
  random: Random,
  job: Job,
) {
  const labels = strata.labels.slice()
  const planned =
    PERMUTATIONS.find((count) => count * labels.length <= SHUFFLED_NODES) ?? LEAST_PERMUTATIONS
  // Rounding must not break a tie in the data's favour.
  const threshold = statistic(labels) * (1 - 1e-9)
  let [hits, permutations] = [0, 0]
  while (permutations < planned && hits < STOPPING_SHARE * planned) {
    job.tick(permutations++ / planned)
    strata.shuffle(labels, random)
    if (statistic(labels) >= threshold) hits++
  }
  return { pValue: (1 + hits) / (1 + permutations), permutations }
}
