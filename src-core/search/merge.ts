import type { Tally } from '../background/expected'
import { bestBy, indices } from '../base/vectors'

/** Joins communities two at a time, always the pair that costs least modularity, until `target` remain. */
export function mergeDown(
  labels: Int32Array,
  { links, expected }: Tally,
  target: number,
): Int32Array {
  const count = Math.sqrt(links.length)
  const gain = links.map((observed, at) => observed - expected[at])
  let alive = indices(count)
  const mergedInto = indices(count)
  const partnerOf = (k: number) => bestBy(alive, (l) => (l === k ? -Infinity : gain[k * count + l]))
  const partners = alive.map(partnerOf)

  while (alive.length > target) {
    const kept = bestBy(alive, (k) => gain[k * count + partners[k]])
    const lost = partners[kept]
    alive = alive.filter((k) => k !== lost)
    mergedInto.forEach((owner, k) => (mergedInto[k] = owner === lost ? kept : owner))
    for (const k of alive) {
      gain[k * count + kept] = gain[kept * count + k] += gain[lost * count + k]
    }
    for (const k of alive) {
      if (k === kept || partners[k] === kept || partners[k] === lost) partners[k] = partnerOf(k)
      else if (gain[k * count + kept] > gain[k * count + partners[k]]) partners[k] = kept
    }
  }
  const renumbered = mergedInto.map((owner) => alive.indexOf(owner))
  return labels.map((label) => renumbered[label])
}
