// How a run's scales nest, and the colours that show it: a hue to a family, a shade to each part.
import type { Run } from '../analysis/run'
import { pluralities } from '../base/labels'
import { CLEAR_HUES, MOST_GROUPS, type FamilyColour } from './appearance'

/** The communities of one scale. Entry k − 1 is for community k. */
export interface Generation {
  /** The community that holds each, at the next coarser scale; empty at the coarsest. */
  parents: number[]
  colours: FamilyColour[]
}

export interface TreeScale extends Generation {
  sizes: number[]
  names: string[]
  stability: number[] | null
}

/** More shades of one hue than this cannot be told apart. */
const CLEAR_SHADES = 6

/** By the coarsest partition, which a run keeps when it is renamed or shown at another scale. */
const known = new WeakMap<Int32Array, Generation[]>()

/** From coarse to fine. */
function lineageOf(run: Run): Generation[] {
  const key = run.scales[0].community
  if (!known.has(key)) known.set(key, traceLineage(run))
  return known.get(key)!
}

export const communityTree = (run: Run): TreeScale[] =>
  run.scales.map(({ summary, names }, s) => ({
    ...lineageOf(run)[s],
    sizes: summary.after.sizes,
    names,
    stability: summary.stability?.communities ?? null,
  }))

/** At the current scale. Entry k − 1 is the colour of community k. */
export const communityColours = (run: Run) => lineageOf(run)[run.summary.scale - 1].colours

/** Groups with no scale above them. Each is a family of its own. */
export const unrelatedColours = (count: number): FamilyColour[] =>
  Array.from({ length: count }, (_, family) => ({ family, shade: 0 }))

function traceLineage({ scales, summary }: Run): Generation[] {
  const parents = scales.map(({ community }, s) =>
    s ? [...pluralities(community, scales[s - 1].community).holder.subarray(1)] : [],
  )
  const top = familyScale(summary.scales, summary.leadScale - 1)
  const colours: FamilyColour[][] = []
  colours[top] = unrelatedColours(summary.scales[top])
  // A largest part has the colour of the whole, so a change of scale recolours only what splits off.
  const shadesTaken = colours[top].map(() => 1)
  for (let s = top + 1; s < scales.length; s++) {
    const hasHeir = new Set<number>()
    colours[s] = parents[s].map((parent) => {
      const { family, shade } = colours[s - 1][parent - 1]
      if (hasHeir.has(parent)) return { family, shade: shadesTaken[family]++ }
      hasHeir.add(parent)
      return { family, shade }
    })
  }
  for (let s = top - 1; s >= 0; s--) {
    colours[s] = Array.from(
      { length: summary.scales[s] },
      (_, k) => colours[s + 1][parents[s + 1].indexOf(k + 1)] ?? { family: k, shade: 0 },
    )
  }
  return parents.map((own, s) => ({ parents: own, colours: colours[s].map(plainIfSmall) }))
}

/** Past `MOST_GROUPS` communities are drawn pooled by hue, and a table must agree with the drawing. */
const plainIfSmall = (colour: FamilyColour, k: number) =>
  k < MOST_GROUPS ? colour : { ...colour, shade: 0 }

/** The coarsest scale, from 0, unless that would leave clear hues unused and too many shades of each. */
function familyScale(counts: number[], lead: number): number {
  let top = 0
  while (counts[lead] > CLEAR_SHADES * counts[top] && counts[top + 1] <= CLEAR_HUES) top++
  return top
}
