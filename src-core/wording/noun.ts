// What the nodes are, where the data says so.
import type { ImportReport } from '../graph/import-report'
import type { ExampleName } from '../theory/example-list'

export interface Noun {
  one: string
  many: string
}

export const NODES: Noun = { one: 'node', many: 'nodes' }

const REGULAR = `actor airport animal author blog cell customer doctor employee farmer firm gene
  household lawyer legislator member neuron nurse page paper participant patient player protein pupil
  region researcher respondent senator station student teacher user village worker`
const IRREGULAR = {
  child: 'children',
  city: 'cities',
  company: 'companies',
  country: 'countries',
  person: 'people',
}
const NOUNS: Noun[] = [
  ...REGULAR.split(/\s+/).map((one) => ({ one, many: `${one}s` })),
  ...Object.entries(IRREGULAR).map(([one, many]) => ({ one, many })),
]

const IN_EXAMPLES: Record<string, string | undefined> = {
  school: 'pupils',
  brain: 'regions',
  villages: 'villages',
} satisfies Partial<Record<ExampleName, string>>

/** Words that say what kind of file or column this is, and not what it is of. */
const FILLER = /^(id|no|code|name|nodes?|edges?|list|table|data|info|attributes|network|graph)$/

/** The one word left of “StudentID” or “airports_2019”. Empty if there are more, as in “student_cities”. */
function subjectOf(name: string): string {
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=\w{4})(?=id$)/g, ' ')
    .toLowerCase()
    .split(/[^\p{L}]+/u)
    .filter((word) => word && !FILLER.test(word))
  return words.length === 1 ? words[0] : ''
}

const stemOf = (file: string) => file.replace(/^.*[\\/]/, '').replace(/\..*/, '')

/** From an id column, or else a file named in the plural; “nodes” when neither says. */
export function nounOf(data: { report: ImportReport; columns: { name: string }[] }): Noun {
  const { example = '', tables, network } = data.report
  const named = (word?: string) => NOUNS.find(({ one, many }) => word === one || word === many)
  const byId = tables.map(({ idColumn }) => named(subjectOf(idColumn)))
  // regions.csv with a column “region” says where each node is, and not what it is.
  const attributes = data.columns.map(({ name }) => named(subjectOf(name)))
  const byFile = [...tables, ...(network ? [network] : [])]
    .map(({ file }) => NOUNS.find(({ many }) => many === subjectOf(stemOf(file))))
    .filter((noun) => !attributes.includes(noun))
  return [named(IN_EXAMPLES[example]), ...byId, ...byFile].find(Boolean) ?? NODES
}
