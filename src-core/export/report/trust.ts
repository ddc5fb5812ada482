// The parts of the report that say how far to believe it.
import { communityTitle } from '../../analysis/names'
import type { Run } from '../../analysis/run'
import type { RunSummary } from '../../analysis/summary'
import { formatCount, formatScore } from '../../base/numbers'
import { COMMUNITY_STABILITY, describeScale, describeTrust } from '../../wording/trust'
import { markup } from '../markup'

const MOST_LISTED = 50

export function trustTable(summary: RunSummary) {
  const rows = describeTrust(summary).map(
    ({ name, value, meaning }) =>
      markup`<tr><th scope="row">${name}</th><td><b>${value}.</b> ${meaning}</td></tr>\n`,
  )
  const scale = describeScale(summary)
  return markup`<table>${rows}</table>${scale && markup`<p>${scale}</p>`}`
}

export function stabilitySection({ summary: { stability, after }, names }: Run) {
  const count = after.sizes.length
  if (!stability || count === 1) return null
  const rows = after.sizes
    .slice(0, MOST_LISTED)
    .map(
      (size, k) =>
        markup`<tr><th scope="row">${communityTitle(names, k + 1)}</th><td>${formatCount(size)}</td><td>${formatScore(stability.communities[k])}</td></tr>\n`,
    )
  const cut =
    count > MOST_LISTED && ` These are the ${MOST_LISTED} largest of ${formatCount(count)}.`
  return markup`<h2>Communities</h2><p>${COMMUNITY_STABILITY}${cut}</p>
<table><tr><td></td><th scope="col">Nodes</th><th scope="col">Stability</th></tr>\n${rows}</table>`
}
