// What a warning's button says, and the settings that it leads to.
import { removedCaution } from '../analysis/removed'
import type { RunSummary } from '../analysis/summary'
import { remediable, type Caution, type Remedy } from '../base/caution'
import { formatValue, listed } from '../base/numbers'
import type { AnalysisOptions } from '../methods/options'

/** A run's warnings, each with its remedy if it has one that this version knows. */
export function cautionsOf(summary: RunSummary): Caution[] {
  const { warnings, remedies, removed, before } = summary
  const known = [remedies].flat().flatMap((stored) => remediable.safeParse(stored).data ?? [])
  // Older projects hold no remedies, but this one follows from what they do hold.
  if (removed) known.push(removedCaution(summary, before))
  return warnings.map((warning) => known.find(({ text }) => text === warning) ?? warning)
}

export const markUnknownLabel = (values: number[]) =>
  `Treat ${listed(new Set(values.map((value) => formatValue(value, 4))))} as unknown`

export function remedyLabel(remedy: Remedy): string {
  switch (remedy.kind) {
    case 'show before':
      return 'Show the groups before netting out'
    case 'show columns':
      return 'See which columns matter'
    case 'mark unknown':
      return markUnknownLabel([remedy.value])
    case 'drop missing':
      return 'Run without them'
    case 'swap place':
      return 'Swap them and run again'
    case 'net out':
      return 'Run a method that nets out'
    case 'reseed':
      return 'Run with another seed'
    case 'search longer':
      return 'Search longer'
    case 'as distance':
      return `Net out ${remedy.column} as a distance`
    case 'direction':
      return remedy.directed ? 'Run with direction' : 'Run without direction'
    case 'weights':
      return 'Run with the weights'
  }
}

/** The settings of the run that a remedy calls for. */
export function remediedOptions(options: AnalysisOptions, remedy: Remedy): AnalysisOptions {
  switch (remedy.kind) {
    case 'drop missing':
      return { ...options, missing: 'drop' }
    case 'swap place':
      return { ...options, netOutPlace: options.netOutPlace?.slice().reverse() }
    case 'net out':
      return { ...options, method: 'auto' }
    case 'reseed':
      return { ...options, seed: (options.seed + 1) >>> 0 }
    case 'search longer':
      return { ...options, effort: remedy.effort }
    case 'as distance':
      return {
        ...options,
        netOut: options.netOut.filter((column) => column !== remedy.column),
        bins: options.bins.filter(({ column }) => column !== remedy.column),
        netOutDistance: [remedy.column],
      }
    case 'direction':
      return { ...options, directed: remedy.directed }
    case 'weights':
      return { ...options, weight: remedy.weight }
    default:
      return options
  }
}
