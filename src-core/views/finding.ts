import type { RunSummary } from '../api/results'
import { formatScore, formatShare, formatValue, plural } from './numbers'

export interface Finding {
  headline: string
  sentences: string[]
}

/** An adjusted Rand index below this is treated as no agreement. */
const SLIGHT = 0.05

/** What a run found, in plain words. It claims a hidden structure only if the covariate hid one. */
export function describeFinding(summary: RunSummary): Finding {
  return {
    headline: headline(summary),
    sentences: [effect(summary), change(summary), imbalance(summary), match(summary)].filter(
      (sentence) => sentence !== null,
    ),
  }
}

function headline({ covariate, before, after }: RunSummary): string {
  const found = plural(after.sizes.length, 'community', 'communities')
  if (!covariate) return `The network divides into ${found}`
  if (after.sizes.length === 1) return `No division is left once ${covariate.name} is netted out`
  const followedBefore = before.followsCovariate?.ari ?? 0
  const followedAfter = after.followsCovariate?.ari ?? 0
  if (followedAfter > Math.max(SLIGHT, followedBefore / 2))
    return `${found} that still follow ${covariate.name}`
  if (followedBefore < SLIGHT) return `${found}; ${covariate.name} was hiding little`
  return `Netting out ${covariate.name} reveals ${found}`
}

function effect({ covariate, beta, options }: RunSummary): string | null {
  if (!covariate || beta === null) return null
  const basis = typeof options.beta === 'number' ? 'is taken to' : 'is estimated to'
  const subject = `Sharing a level of ${covariate.name} ${basis}`
  if (beta === 0) return `${subject} leave the chance of a link unchanged.`
  const size = formatValue(Math.abs(100 * beta), 2)
  const points = size === '1' ? 'point' : 'points'
  return `${subject} ${beta > 0 ? 'raise' : 'lower'} the chance of a link by ${size} percentage ${points}.`
}

function qualified(phrase: string, ari: number): string {
  const words = ari < SLIGHT ? 'barely' : ari < 0.25 ? 'loosely' : ari < 0.7 ? 'partly' : 'closely'
  return `${words} ${phrase} (ARI\u00a0${formatScore(ari)})`
}

function change({ covariate, before, after }: RunSummary): string | null {
  if (!covariate || !before.followsCovariate || !after.followsCovariate) return null
  const blocks = plural(before.sizes.length, 'block')
  const first = `Before, the network’s ${blocks} ${qualified(`followed ${covariate.name}`, before.followsCovariate.ari)}`
  if (after.sizes.length === 1) return `${first}.`
  return `${first}; the communities now ${qualified('follow it', after.followsCovariate.ari)}.`
}

function imbalance({ after: { sizes }, nodes }: RunSummary): string | null {
  if (sizes.length < 2 || sizes[0] < 0.9 * nodes.analysed) return null
  return `One community holds ${formatShare(sizes[0], nodes.analysed)} of the nodes, so the division says little about most of them.`
}

function match({ truth, options }: RunSummary): string | null {
  return truth && `The result ${qualified(`matches ${options.truth}`, truth.ari)}.`
}
