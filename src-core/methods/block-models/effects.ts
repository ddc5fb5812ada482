// An effect is measured given the communities, and on a real network other well-supported partitions
// give another figure. So its variance gains Σ w·(theirs − the answer's)² / Σ w, w being their
// support.
import type { Job } from '../../base/job'
import { Z_95, type Effect } from '../../base/results'
import { sum } from '../../base/vectors'
import { differByLevels, isSteady, pays, support, type Candidate } from '../../search/score'
import type { Search } from '../../search/search'

export function effectsOf(
  { background, budget }: Search,
  labels: Int32Array,
  rivals: Candidate[],
  job: Job,
): Effect[] {
  const effects = background.effects(labels, job)
  if (effects.length === 0) return effects
  const best = Math.max(0, ...rivals.map(support))
  const others = rivals
    .filter((rival) => pays(rival) && isSteady(rival.kept) && support(rival) > best / 4)
    // A partition that also splits by level would absorb the covariate's effect.
    .filter((rival) => !differByLevels(rival.labels, labels, background))
    .sort((a, b) => support(b) - support(a))
    .slice(0, 2 * (budget.counts - 1))
    .map((rival) => ({
      weight: support(rival),
      effects: background.effects(rival.labels, job, false),
    }))

  return effects.map((effect) => {
    const [to, from] = effect.scale === 'ratio' ? [Math.log, Math.exp] : [Number, Number]
    const centre = to(effect.estimate)
    const squares = others.map(({ weight, effects }) => {
      const { estimate } = effects.find(({ covariate }) => covariate === effect.covariate) ?? effect
      return weight * (to(estimate) - centre) ** 2
    })
    const variance = sum(squares) / (sum(others.map(({ weight }) => weight)) || 1)
    const margin = Math.hypot(to(effect.high) - centre, Z_95 * Math.sqrt(variance))
    return { ...effect, low: from(centre - margin), high: from(centre + margin) }
  })
}
