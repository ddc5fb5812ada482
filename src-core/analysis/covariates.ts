import { inputError, usageError } from '../base/errors'
import { groupSizes } from '../base/labels'
import { covariateObjection, crossFactors, findColumn, toFactor } from '../graph/columns'
import type { Dataset, Factor } from '../graph/dataset'
import type { AnalysisOptions } from '../methods/options'
import { looksContinuous } from './measures'
import type { Run } from './run'

const MISSING_LEVEL = '(missing)'

/** A column's levels, cut as the options say. */
export function factorOf(dataset: Dataset, name: string, { bins }: AnalysisOptions): Factor {
  const binning = bins.find((candidate) => candidate.column === name)
  return toFactor(findColumn(dataset, name), binning)
}

export function chosenCovariates(dataset: Dataset, options: AnalysisOptions): Factor[] {
  for (const { column } of options.bins) {
    findColumn(dataset, column)
    if ([...options.netOut, options.truth, options.outcome].includes(column)) continue
    throw usageError(`“${column}” is cut into bins but not used.`, 'Net it out, or drop its bins.')
  }
  return [...new Set(options.netOut)].map((name) => {
    const advice = () =>
      looksContinuous(findColumn(dataset, name))
        ? `Or net out the difference in it (in the command, --net-out-distance ${name}).`
        : ''
    return usable(factorOf(dataset, name, options), advice)
  })
}

/** The factor over these nodes alone: missing values form a last level, and empty levels go. */
export function restrictFactor({ name, levels, codes }: Factor, nodes: Uint32Array): Factor {
  const all = [...levels, MISSING_LEVEL]
  const own = new Int32Array(nodes.length)
  for (let i = 0; i < nodes.length; i++) {
    own[i] = codes[nodes[i]] < 0 ? levels.length : codes[nodes[i]]
  }
  const sizes = groupSizes(own, all.length)
  const used = [...all.keys()].filter((z) => sizes[z] > 0)
  const renumbered = new Int32Array(all.length)
  used.forEach((z, index) => (renumbered[z] = index))
  for (let i = 0; i < own.length; i++) own[i] = renumbered[own[i]]
  return usable({ name, levels: used.map((z) => all[z]), codes: own })
}

/** The nodes that a run analysed, and the covariates' joint level for each of them. */
export function covariateInRun(dataset: Dataset, { summary, community }: Run) {
  const all = new Uint32Array(community.length)
  let count = 0
  for (let node = 0; node < all.length; node++) if (community[node] > 0) all[count++] = node
  const nodes = all.subarray(0, count)
  const factors = chosenCovariates(dataset, summary.options)
  const restricted = factors.map((factor) => restrictFactor(factor, nodes))
  return { nodes, ...crossFactors(restricted, nodes.length) }
}

function usable(factor: Factor, advice = () => ''): Factor {
  const objection = covariateObjection(factor)
  if (objection) throw inputError(objection, advice())
  return factor
}
