// Mean-field refinement under the degree-corrected model.
import { agreement } from '../../base/agreement'
import type { Job } from '../../base/job'
import { labelCount } from '../../base/labels'
import { scoped } from '../../linalg/heap'
import { totalDegrees, unsplitBackground, type Background } from './background'
import { shareSpreadWithin } from './dispersion'
import { cellsOf, type Layering } from './layers'
import { meanField, type Beliefs, type BlockModel } from './mean-field'
import { assortative, type Structure } from './rates'

type Labelling = Pick<Beliefs, 'labels' | 'confidence'>

/** The normalised mutual information from which communities count as correlated with the levels. */
const CORRELATED = 0.02

/** Beliefs take a number for each node and community, and an update the square of the count. */
export const canPolish = (count: number, nodeCount: number) =>
  count <= 32 || (count <= 128 && count * nodeCount <= 2 ** 25)

export function poissonModel(background: Background, structure: Structure): BlockModel {
  return {
    background,
    rates: (tallies) => tallies.map(structure),
    densities: background.layers.map(() => 0),
    sharpen: true,
    refitMixing: false,
  }
}

/**
 * The search ignores how a node splits its links between its own level and others, since in real
 * networks that is a trait of the node. Where the communities explain the splits fully, they are
 * evidence, and the best there is for communities that follow the levels.
 */
export function withSplitsAsEvidence(found: Labelling, layering: Layering, job: Job): Labelling {
  const count = labelCount(found.labels)
  const correlated = count > 1 && agreement(found.labels, layering.codes).nmi > CORRELATED
  if (!correlated || !canPolish(count, found.labels.length)) return found
  const polished = scoped(() => {
    const model = { ...poissonModel(unsplitBackground(layering), assortative), refitMixing: true }
    return meanField(model, found.labels, count, job)
  })
  const { degrees } = layering
  const { even } = shareSpreadWithin(
    degrees[0],
    totalDegrees(degrees),
    cellsOf(polished.labels, layering),
  )
  return even && agreement(polished.labels, found.labels).ari > 0.5 ? polished : found
}
