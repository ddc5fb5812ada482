// What may be said of a run, given the method that made it.
import { nettedNames } from '../analysis/pair-choices'
import type { RunSummary } from '../analysis/summary'
import { listed, plural } from '../base/numbers'
import { METHODS, reads } from '../methods/descriptors'

export { coordinateColumns, nettedNames, pairChoices } from '../analysis/pair-choices'

/** Whether the run was given a column, a distance or a second network, and took note of it. */
export const hasCovariate = ({ covariate, pairCovariates = [] }: RunSummary) =>
  covariate !== null || pairCovariates.length > 0

/** Whether the run has a “before” that differs in kind from its result. */
export const nettedOut = (summary: RunSummary) =>
  hasCovariate(summary) && METHODS[summary.method].netsOut

export const countCommunities = (count: number) => plural(count, 'community', 'communities')

/** The paper's algorithms first find blocks, each a community at one level of the covariate. */
export const findsBlocks = ({ method }: RunSummary) => reads(method, 'blocks')

export const countBefore = (summary: RunSummary, count = summary.before.sizes.length) =>
  findsBlocks(summary) ? plural(count, 'block') : countCommunities(count)

/** A method that nets nothing out ignores a distance or a second network. */
export const covariatesOf = ({ options, pairCovariates }: RunSummary) =>
  nettedNames(pairCovariates ? options : { netOut: options.netOut })

export const covariateNames = (summary: RunSummary) => listed(covariatesOf(summary))

/** Only the columns that were taken as levels. */
export const levelNames = ({ options }: RunSummary) => listed(new Set(options.netOut))
