// How to say that two nodes have a column's value in common.
import { listed } from '../base/numbers'
import type { AnalysisOptions } from '../methods/options'

/** Things that one is in, and things that one is of. Any other column takes “with”. */
const IN =
  /(^|[\W_])(dorm|dormitory|hall|house|household|grade|year|class|cohort|school|club|team|group|community|party|department|office|ward|village|city|district|region|state|country|hemisphere|lobe|batch|dataset)$/i
const OF = /(^|[\W_])(sex|gender|race|ethnicity|religion|nationality|age|type|kind|rank|species)$/i

const BEING = { in: 'Being in', of: 'Being of', with: 'Having' }

function sameness(columns: string[], { bins }: AnalysisOptions) {
  const isCut = (name: string) => bins.some(({ column }) => column === name)
  const prepositionFor = (name: string): keyof typeof BEING =>
    isCut(name) || IN.test(name) ? 'in' : OF.test(name) ? 'of' : 'with'
  const [first, ...others] = new Set(columns.map(prepositionFor))
  const names = columns.map((name) => (isCut(name) ? `range of ${name}` : name))
  return { preposition: others.length ? 'with' : first, same: `the same ${listed(names)}` }
}

/** Follows “two pupils”: “in the same dorm”, “with the same major”. */
export function inTheSame(columns: string[], options: AnalysisOptions): string {
  const { preposition, same } = sameness(columns, options)
  return `${preposition} ${same}`
}

/** Opens a sentence: “Being in the same dorm”, “Having the same major”. */
export function beingTheSame(columns: string[], options: AnalysisOptions): string {
  const { preposition, same } = sameness(columns, options)
  return `${BEING[preposition]} ${same}`
}
