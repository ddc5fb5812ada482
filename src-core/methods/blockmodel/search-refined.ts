// Finds communities whose nodes link alike, over a background of levels alone, so that how much a
// node links is evidence too.
import type { Job } from '../../base/job'
import { groupSizes } from '../../base/labels'
import { bestBy, sum, sumsByCode } from '../../base/vectors'
import { standardized, type Columns } from '../../mixture/points'
import { scaledByRoots } from '../embedding'
import type { Task } from '../method'
import { totalDegrees, type Background } from './background'
import { chooseCount, meanConfidence, type Fit } from './choose-count'
import { pairsAt } from './layers'
import { meanField, type Beliefs } from './mean-field'
import type { Communities } from './net-out'
import { additive, assortative, rateCount, unconstrained } from './rates'
import { testedSpectrum } from './residual'
import { clusters, directions, SHOWN_DIMENSIONS } from './starts'
import type { Tally } from './tally'

const FIRST_VALUES = 8
const MOST_VALUES = 64

export function searchRefined(background: Background, task: Task, job: Job): Communities {
  const given = task.options.communities
  const spectrum = solvePastOutliers(background, task, job.part(0, 0.4))
  const outliers = spectrum.values.filter((value) => Math.abs(value) > spectrum.edge)
  const coordinates = spectrum.vectors.map((vector) => vector.map((x, i) => x / spectrum.scale[i]))
  const features = standardized([degreeResiduals(background), ...coordinates])
  const fit = fitter(background, features, outliers.length, task)

  const searching = job.part(0.4, 1)
  const { best, candidates } = given
    ? { best: fit(given, true, searching), candidates: [] }
    : chooseCount(fit, outliers, background.layering, searching)

  const dimension = Math.min(SHOWN_DIMENSIONS, Math.max(2, outliers.length), coordinates.length)
  const points = scaledByRoots(coordinates.slice(0, dimension), spectrum.values)
  const scree = { eigenvalues: spectrum.values, elbow: Math.max(1, outliers.length), dimension }
  const family = 'block model'
  const selection = {
    criterion: 'Penalised likelihood',
    candidates: candidates.map(({ count, score }) => ({ count, family, score })),
    chosen: { count: best.count, family },
  }
  const { labels, confidence } = best
  return {
    labels,
    confidence,
    embedded: { points, scree },
    selection: given ? undefined : selection,
  }
}

function solvePastOutliers(background: Background, task: Task, job: Job) {
  const given = task.options.communities
  for (
    let count = Math.min(MOST_VALUES, FIRST_VALUES * Math.ceil((given ?? 1) / FIRST_VALUES));
    ;
    count *= 2
  ) {
    const spectrum = testedSpectrum(background, 'all', { count }, task, job)
    const pastOutliers = spectrum.values.some((value) => Math.abs(value) <= spectrum.edge)
    if (given || pastOutliers || count >= MOST_VALUES) return spectrum
  }
}

function degreeResiduals({ layering }: Background): Float32Array {
  const { codes, levelCount, levelSizes } = layering
  const degrees = totalDegrees(layering.degrees)
  const totals = sumsByCode(degrees, codes, levelCount)
  return degrees.map((degree, i) => degree - totals[codes[i]] / levelSizes[codes[i]])
}

/** With `insist`, communities too faint for the likelihood to hold apart are held apart all the same. */
function fitter(
  background: Background,
  [degrees, ...coordinates]: Columns,
  outliers: number,
  task: Task,
): Fit {
  const { graph, links, layerOf } = background.layering
  const layerLinks = background.layers.map((_, c) =>
    sum(links.filter((_, cell) => layerOf[cell] === c)),
  )
  const pairs = background.layers.map((_, c) => {
    return sum(
      links.map((_, cell) => (layerOf[cell] === c ? pairsAt(background.layering, cell) : 0)),
    )
  })
  const means = layerLinks.map((count, c) => count && count / pairs[c])
  const densities = means.map((mean) => (graph.weights ? 0 : mean))
  const perRate = Math.log(1 + sum(layerLinks) / 2) / 2

  return (count, insist, job) => {
    const leading = coordinates.slice(0, Math.max(1, Math.min(count - 1, outliers || count)))
    // Degree is worth a start of its own only where the eigenvectors cannot account for the count.
    const byDegree = count <= 3 || (count > outliers + 1 && count <= 8)
    // Where communities follow the levels, netting leaves most nodes near the origin: only direction tells.
    const spectral = count <= 8 ? [leading, directions(leading)] : [leading]
    const views =
      count === 1
        ? [[degrees]]
        : [...spectral, ...(byDegree ? [[degrees], [degrees, ...leading]] : [])]
    const starts = views.map((view) => clusters(view, count, task.random, job))
    const attempts = starts.map((start) => ({ start, structure: unconstrained }))
    if (count > 2) attempts.push({ start: starts[0], structure: assortative })

    const best = (sharpen: boolean) => {
      const parts = job.split(attempts.length)
      const fits = attempts.map(({ start, structure }) => {
        const rates = (tallies: Tally[]) => additive(tallies.map(structure), tallies, means)
        const model = { background, rates, densities, sharpen, refitMixing: true }
        const beliefs = meanField(model, start, count, parts())
        const penalty =
          rateCount(structure, count) * perRate + ((count - 1) / 2) * Math.log(graph.nodeCount)
        return { ...beliefs, count, score: beliefs.bound - penalty }
      })
      return bestBy(fits, ({ score }) => score)
    }
    const soft = best(false)
    return insist && count > 1 && hasFaded(soft, count)
      ? { ...best(true), score: soft.score }
      : soft
  }
}

function hasFaded(beliefs: Beliefs, count: number): boolean {
  const nearChance = meanConfidence(beliefs) < 1 / count + 0.3 * (1 - 1 / count)
  return nearChance || groupSizes(beliefs.labels, count).includes(0)
}
