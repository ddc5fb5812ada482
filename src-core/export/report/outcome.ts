import { communityTitle } from '../../analysis/names'
import type { Run } from '../../analysis/run'
import { describeOutcome, OUTCOME_CAVEAT } from '../../wording/outcome'
import { outcomeTable } from '../../wording/outcome-table'
import { markup } from '../markup'

/** What a page has room for. */
const MOST = { rows: 50, columns: 7 }

export function outcomeSection({ summary, names }: Run) {
  const { outcome, covariate } = summary
  if (!outcome) return null
  const { headline, sentences } = describeOutcome(outcome, summary)
  const { headings, rows, key } = outcomeTable(outcome, covariate !== null, [0, MOST.rows])
  const head = headings.slice(0, MOST.columns).map((text) => markup`<th scope="col">${text}</th>`)
  const body = rows.map(({ community, cells }) => {
    const values = cells.slice(0, MOST.columns).map((text) => markup`<td>${text}</td>`)
    return markup`<tr><th scope="row">${communityTitle(names, community)}</th>${values}</tr>\n`
  })
  const isCut = outcome.communities.length > rows.length || headings.length > head.length
  return markup`<h2>Outcome</h2><p>${headline}. ${sentences.join(' ')}</p>
<table><tr><td></td>${head}</tr>\n${body}</table>
<p>${isCut && 'The table is cut short; the window has all of it. '}${key} ${OUTCOME_CAVEAT}</p>`
}
