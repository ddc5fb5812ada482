// Steps 1 and 2, propose and combine, by k-means on the spectrum, which sees faint and mixed structure.
import type { Background } from '../background/background'
import type { Job } from '../base/job'
import { groupSizes } from '../base/labels'
import type { Random } from '../base/random'
import { bestBy, indices, sumsByCode } from '../base/vectors'
import { kMeans } from '../mixture/kmeans'
import type { Columns } from '../mixture/points'
import { meanAgreement } from './combine'
import { directions } from './directions'
import { MOST_MIXED, type Structure } from './rates'
import type { Proposal } from './score'
import { coordinatesOf, outliersOf, type ResidualSpectrum } from './spectrum'
import { splitUpTo } from './tidy'

const K_MEANS_STARTS = 3
/** Degree is one number a node, in which more classes than this run together. */
export const MOST_CLASSES = 4

/** Points for k-means, and what the clusters among them would be. */
export interface View {
  points: Columns
  count: number
  structure: Structure
  standsOut: boolean
}

/**
 * K communities show as K − 1 eigenvalues beyond the noise, so a free count is sought at the `counts` widest gaps
 * after those. A negative eigenvalue means groups that link to each other, as any may with direction. Without θ, degree alone
 * may divide the nodes.
 */
export function viewsOf(
  background: Background,
  spectrum: ResidualSpectrum,
  counts: number,
  given?: number,
): View[] {
  const { values } = spectrum
  const { correctsDegree, directed, graph } = background
  const structureOf = (count: number, mixed: boolean) =>
    (mixed || directed || !correctsDegree) && count <= MOST_MIXED ? 'mixed' : 'cohesive'
  const leading = (count: number, among: number[]): View => {
    const kept = among.slice(0, count - 1)
    const points = directions(coordinatesOf(spectrum, kept))
    return {
      points,
      count,
      standsOut: outliersOf(spectrum) > 0,
      structure: structureOf(
        count,
        kept.some((i) => values[i] < 0),
      ),
    }
  }
  const byDegree = (count: number): View[] =>
    correctsDegree || count > MOST_CLASSES
      ? []
      : [{ points: [relativeDegrees(background)], count, structure: 'mixed', standsOut: false }]

  const all = indices(values.length)
  if (given) {
    const positive = all.filter((i) => values[i] > 0)
    const differ = positive.length > 0 && values.slice(0, given - 1).some((value) => value <= 0)
    return [leading(given, all), ...(differ ? [leading(given, positive)] : []), ...byDegree(given)]
  }
  const gap = (i: number) => Math.abs(values[i]) - Math.abs(values[i + 1] ?? values[i])
  const widest = all.slice(0, outliersOf(spectrum)).sort((a, b) => gap(b) - gap(a))
  const classes = indices(Math.min(counts, MOST_CLASSES - 1, graph.nodeCount - 1))
  return [
    ...widest.slice(0, counts).map((i) => leading(Math.min(i + 2, graph.nodeCount), all)),
    ...classes.flatMap((i) => byDegree(i + 2)),
  ]
}

/** Each node's degree over the mean of its level's. */
function relativeDegrees({ degrees, codes, levelCount }: Background): Float32Array {
  const [totals, sizes] = [sumsByCode(degrees, codes, levelCount), groupSizes(codes)]
  return degrees.map((degree, i) => (degree * sizes[codes[i]]) / totals[codes[i]])
}

export function clustered(
  { points, count, structure, standsOut }: View,
  voters: number,
  random: Random,
  job: Job,
): Proposal {
  const nextJob = job.split(voters)
  const clusterings = indices(voters).map(() =>
    kMeans(points, count, K_MEANS_STARTS, random, nextJob()),
  )
  const fits = clusterings.map(({ labels }) => splitUpTo(labels, count))
  const start = fits[bestBy(indices(voters), (f) => -clusterings[f].inertia)]
  return { structure, standsOut, start, fits, agreement: meanAgreement(fits) }
}
