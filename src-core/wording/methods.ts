// What may be said of a run, given the method that made it.
import type { RunSummary } from '../analysis/summary'
import { plural } from '../base/numbers'
import { METHODS, reads } from '../methods/descriptors'

/** Whether the run has a “before” that differs in kind from its result. */
export const nettedOut = ({ covariate, method }: RunSummary) =>
  covariate !== null && METHODS[method].netsOut

export const countCommunities = (count: number) => plural(count, 'community', 'communities')

/** The paper's algorithms first find blocks, each a community at one level of the covariate. */
export const findsBlocks = ({ method }: RunSummary) => reads(method, 'blocks')

export const countBefore = (summary: RunSummary, count = summary.before.sizes.length) =>
  findsBlocks(summary) ? plural(count, 'block') : countCommunities(count)

export const covariateNames = ({ options }: RunSummary) =>
  new Intl.ListFormat('en-GB').format(new Set(options.netOut))
