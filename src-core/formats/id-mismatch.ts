// Ways in which one id comes to be written differently. They are pointed out, never merged.
import type { NodeIds } from '../graph/node-ids'

const IDS_COMPARED = 200_000

/** Without padding, visible or not, and with accents in one Unicode form. */
export const tidy = (text: string) => text.replaceAll('\u200b', '').trim().normalize()

/** Long ids are left as they are, since a double cannot tell them apart. */
function plainNumber(id: string): string {
  const text = /^\d{1,3}(,\d{3})+$/.test(id) ? id.replaceAll(',', '') : id
  if (/^\d+(\.0*)?$/.test(text)) return text.replace(/\.0*$/, '').replace(/^0+(?=\d)/, '')
  return /^\d(\.\d+)?e\+\d+$/i.test(text) ? String(Number(text)) : id
}

const SPELLINGS: [cause: string, normalise: (id: string) => string][] = [
  ['padding', (id) => id.replaceAll('\u200b', '').trim().replace(/\s+/g, ' ')],
  ['how accents or letters are encoded', (id) => id.normalize('NFKC')],
  ['letter case', (id) => id.toLowerCase()],
  ['a final full stop', (id) => id.replace(/\.$/, '')],
  ['how numbers are written', plainNumber],
]
/** Too loose for the ids of one file, but telling between two. */
const LOOSE_SPELLINGS: typeof SPELLINGS = [
  [
    'accents or punctuation',
    (id) =>
      id
        .normalize('NFD')
        .replace(/[^\p{L}\d]/gu, '')
        .toLowerCase() || id,
  ],
  ['a prefix', (id) => id.replace(/^[a-z_]{1,5}(?=\d+$)/i, '')],
]

function firstOf(ids: NodeIds, wanted: (index: number) => boolean = () => true): string[] {
  const texts = []
  for (let index = 0; index < Math.min(ids.count, IDS_COMPARED); index++) {
    if (wanted(index)) texts.push(ids.get(index))
  }
  return texts
}

/** Warnings about ids of one file that may be the same node. */
export function findLookalikes(ids: NodeIds): string[] {
  const texts = firstOf(ids, (index) => !ids.isPlainNumber(index))
  const warnings = SPELLINGS.flatMap(([cause, normalise]) => {
    const seen = new Map<string, string>()
    for (const id of texts) {
      const normal = normalise(id)
      if (normal === id) continue
      const twin = ids.indexOf(normal) >= 0 ? normal : seen.get(normal)
      if (twin !== undefined) {
        return `Some ids differ only in ${cause}, such as “${id}” and “${twin}”. They were read as different nodes.`
      }
      seen.set(normal, id)
    }
    return []
  })
  const rounded = texts.find(isRounded)
  return rounded ? [...warnings, describeRounding(rounded)] : warnings
}

const isRounded = (id: string) => /^\d[.,]\d{1,14}e\+(1[1-9]|2\d)$/i.test(id)
const describeRounding = (id: string) =>
  `Ids such as “${id}” seem to have been rounded by a spreadsheet, which can make two nodes one. Export them as text.`

/** How to speak of the file whose ids are matched to the network's. */
const TABLE = {
  name: 'table',
  holds: 'row',
  remedy: 'choose the column of ids (“row number” if the rows are in node order)',
}
export const SECOND_NETWORK: typeof TABLE = {
  name: 'second network',
  holds: 'links',
  remedy: 'that both name their nodes the same way',
}

export function explainSpelling(
  network: NodeIds,
  table: NodeIds,
  { name } = TABLE,
): string | undefined {
  const strays = firstOf(table).filter((id) => network.indexOf(id) < 0)
  const absent = firstOf(network).filter((id) => table.indexOf(id) < 0)
  const rounded = strays.find(isRounded)
  if (rounded) return describeRounding(rounded)
  for (const [cause, normalise] of [...SPELLINGS, ...LOOSE_SPELLINGS]) {
    const byNormal = new Map(absent.map((id) => [normalise(id), id]))
    const stray = strays.find((id) => byNormal.has(normalise(id)))
    if (stray === undefined) continue
    return `The ids differ in ${cause}: “${stray}” in the ${name}, “${byNormal.get(normalise(stray))}” in the network. Write them the same way in both.`
  }
}

/** An off-by-one matches nearly every id, each to the wrong row. */
export function explainShift(
  network: NodeIds,
  table: NodeIds,
  { name, holds } = TABLE,
): string | undefined {
  const has = (ids: NodeIds, id: number) => ids.indexOf(String(id)) >= 0
  const last = table.count
  const advice = `If so, every node has its neighbour’s ${holds}: number both files the same way.`
  if (
    has(network, 0) &&
    !has(table, 0) &&
    has(table, 1) &&
    has(table, last) &&
    !has(network, last)
  ) {
    return `The network seems to number its nodes from 0 and the ${name} from 1. ${advice}`
  }
  if (has(table, 0) && !has(network, 0) && has(network, last) && !has(table, last)) {
    return `The ${name} seems to number its nodes from 0 and the network from 1. ${advice}`
  }
}

export function explainMismatch(network: NodeIds, table: NodeIds, words = TABLE): string {
  const stray = firstOf(table).find((id) => network.indexOf(id) < 0)
  return (
    explainSpelling(network, table, words) ??
    explainShift(network, table, words) ??
    `The ${words.name} has ids like “${stray}” and the network like “${network.get(0)}”. Check that the files belong together, and ${words.remedy}.`
  )
}
