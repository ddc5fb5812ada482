// How a run is looked at: the colours and the coordinates that all views share.
import { z } from 'zod'
import { isMany } from '../analysis/many'
import type { RunSummary } from '../analysis/summary'

/** What nodes are grouped, and so coloured, by. */
export const colouring = z.discriminatedUnion('by', [
  z.strictObject({ by: z.enum(['community', 'before']) }),
  // A `covariate` is a column cut as the run cut it.
  z.strictObject({ by: z.enum(['column', 'covariate']), column: z.string() }),
])
export type Colouring = z.infer<typeof colouring>

/** Two coordinates of an embedding, counted from 0. `compressed` pulls hubs in towards the rest. */
export const projection = z.strictObject({
  stage: z.enum(['raw', 'netted']),
  x: z.number().int().min(0),
  y: z.number().int().min(0),
  scale: z.enum(['linear', 'compressed', 'rank']),
})
export type Projection = z.infer<typeof projection>

/** How many groups a figure lists one by one; smaller ones are pooled. */
export const MAX_COLOURS = 20
/** Families past these take the same hues again. The first few stay apart for colour-blind readers. */
export const FAMILY_HUES = 24
export const CLEAR_HUES = 9
/** How many communities are drawn as groups of their own. The rest are pooled by hue. */
export const MOST_GROUPS = 200

/** How many communities get a bar of their make-up. Among very many, the list matters more. */
export const barsShown = (summary: RunSummary) => (isMany(summary.after.sizes) ? 10 : 40)

/** Shade 0 is the family's own colour. */
export interface FamilyColour {
  family: number
  shade: number
}

export interface Group {
  label: string
  /** Analysed nodes in it. */
  size: number
  /** From 1, if it is a single community. */
  number?: number
  /** An index into the palette, a place from 0 to 1 along the ramp, a family's shade, or a grey. */
  colour: { index: number } | { ramp: number } | FamilyColour | 'pooled' | 'missing'
}

export const isFamilyColour = (colour: Group['colour']) =>
  typeof colour === 'object' && 'family' in colour

export const hueOf = ({ colour }: Pick<Group, 'colour'>) =>
  isFamilyColour(colour) ? colour.family % FAMILY_HUES : null

/**
 * What a legend on screen lists. A colour cannot name one of very many communities, so of those it
 * has the largest, until hues repeat, and any with a name. Fewer stand family by family.
 */
export function listedGroups(groups: Group[]): Group[] {
  if (!groups[0]?.number) return groups
  if (!isMany(groups)) return [...groups].sort((a, b) => hueOf(a)! - hueOf(b)!)
  return groups.filter(
    ({ number, label }) => number && (number <= FAMILY_HUES || label !== String(number)),
  )
}

/** For a printed legend, which cannot scroll: with too many communities, an entry for each hue. */
export function shortLegend(groups: Group[]): Group[] {
  if (groups.length <= FAMILY_HUES || !groups[0].number) return groups
  return [...new Set(groups.map(hueOf))].map((hue) => {
    const family = groups.filter((group) => hueOf(group) === hue)
    if (family.length === 1) return family[0]
    const size = family.reduce((sum, group) => sum + group.size, 0)
    return { label: `${family[0].label} and others`, size, colour: family[0].colour }
  })
}

export interface Axis {
  name: string
  scale: Projection['scale']
  /** On the compressed scale, the value v is drawn at asinh(v / unit). */
  unit: number
}

/** Where the partitions before and after netting out are set side by side. */
export const sideColour = (side: 'before' | 'after'): Group['colour'] =>
  side === 'after' ? { index: 0 } : 'pooled'

export const isPartition = ({ by }: Colouring) => by === 'community' || by === 'before'
