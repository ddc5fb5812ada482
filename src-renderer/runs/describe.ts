import type { RunRecord } from '@core/analysis/run'
import { METHODS } from '@core/methods/descriptors'
import { analysisOptions, type AnalysisOptions } from '@core/methods/options'
import { covariateNames, hasCovariate, nettedNames } from '@core/wording/methods'

/** What a run is called until the user names it. */
export function defaultTitle({ number, summary }: RunRecord): string {
  const subject = hasCovariate(summary)
    ? `without ${covariateNames(summary)}`
    : 'nothing netted out'
  return `Run ${number}: ${subject}`
}

export const runTitle = (record: RunRecord) => record.names.run || defaultTitle(record)

const spaced = (key: string) => key.replace(/[A-Z]/g, ' $&').toLowerCase()

/** The method, the covariates and the seed, and every other setting that is not at its default. */
export function describeSettings({
  method,
  netOut,
  netOutDistance,
  netOutPlace,
  netOutLinks,
  directed,
  bins,
  seed,
  ...rest
}: AnalysisOptions): Record<string, string> {
  const defaults: Record<string, unknown> = analysisOptions.parse({})
  const changed = Object.entries(rest).filter(
    ([key, value]) => value !== undefined && value !== defaults[key],
  )
  const cuts = bins.map((bin) => [
    `${bin.column} cut`,
    'cuts' in bin ? `at ${bin.cuts.join(', ')}` : `into ${bin.quantiles} quantiles`,
  ])
  return Object.fromEntries([
    ['method', METHODS[method].label],
    [
      'net out',
      nettedNames({ netOut, netOutDistance, netOutPlace, netOutLinks }).join(', ') || 'nothing',
    ],
    ...(directed ? [['direction', 'kept']] : []),
    ...cuts,
    ...changed.map(([key, value]) => [spaced(key), [value].flat().join(', ')]),
    ['seed', String(seed)],
  ])
}
