// The parts of the report that say how far to believe it.
import { communityTitle } from '../../analysis/names'
import type { Run } from '../../analysis/run'
import type { RunSummary } from '../../analysis/summary'
import { formatCount, formatScore } from '../../base/numbers'
import type { Finding } from '../../wording/finding'
import { COMMUNITY_STABILITY, describeGrounds, describeSureness } from '../../wording/trust'
import { markup } from '../markup'

const MOST_LISTED = 50

export function plainWords(summary: RunSummary, { facts }: Finding) {
  const { label, line } = describeSureness(summary)
  return markup`<ul class="facts">${facts.map((fact) => markup`<li>${fact}</li>\n`)}</ul>
<p><b>${label}.</b> ${line}</p>`
}

export function groundsSection(summary: RunSummary, { sentences }: Finding) {
  const rows = describeGrounds(summary, sentences).map(
    ({ name, text }) => markup`<tr><th scope="row">${name}</th><td>${text}</td></tr>\n`,
  )
  return markup`<h2>In detail</h2><table>${rows}</table>`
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
