// A paragraph for a paper's methods section. It says only what this run did.
import type { RunSummary } from '../../analysis/summary'
import { formatCount, formatScore, plural } from '../../base/numbers'
import type { Dataset } from '../../graph/dataset'
import { METHODS, reads } from '../../methods/descriptors'
import { REFERENCES, type Source } from '../../methods/references'
import { countCommunities, covariateNames, nettedOut } from '../../wording/methods'
import { describeScale, effectsBasis } from '../../wording/trust'

type Cite = (source: Source, lead?: string) => string

const phrase = (...parts: (string | false | null)[]) => parts.filter(Boolean).join('')

function describeProcedure(summary: RunSummary, cite: Cite): string {
  const { phrase, nettedPhrase = phrase } = METHODS[summary.method]
  const text = nettedOut(summary) ? nettedPhrase : phrase
  return text.replace(/\{(compare )?(\w+)\}/g, (_, lead, source) => cite(source, lead))
}

const WEIGHT_SCALES = { raw: '', log: ', as log(1 + w)', rank: ', by rank' }

function describeData({ graph, simulated }: Dataset, { nodes, options }: RunSummary): string[] {
  const weights =
    options.weight === undefined
      ? 'unweighted'
      : `weighted by ${options.weight}${WEIGHT_SCALES[options.weightScale]}`
  const leftOut = [
    nodes.isolated && plural(nodes.isolated, 'isolated node'),
    nodes.smallComponent && `${plural(nodes.smallComponent, 'node')} in small components`,
    nodes.missingCovariate && `${plural(nodes.missingCovariate, 'node')} with no covariate value`,
  ].filter((part) => part !== 0)
  return [
    `The ${simulated ? 'simulated ' : ''}network of ${plural(graph.nodeCount, 'node')} and ${plural(graph.edgeCount, 'edge')} was treated as undirected and ${weights}.`,
    leftOut.length
      ? `Leaving out ${new Intl.ListFormat('en-GB').format(leftOut)} left ${formatCount(nodes.analysed)}.`
      : '',
  ]
}

/** A run that was never assessed is from a version 1 project, whose intervals were of another kind. */
const describeIntervals = (summary: RunSummary) =>
  summary.evidence === null
    ? 'Effects are maximum-likelihood estimates with 95% Wald intervals, which take the communities as known and links as independent.'
    : `Effects were estimated ${effectsBasis(summary)}, with 95% intervals that take nodes as the independent units.`

function describeAssessment(summary: RunSummary, cite: Cite): (string | null)[] {
  const { evidence, stability } = summary
  const verdict = evidence === 'none' ? 'There was no evidence' : `There was ${evidence} evidence`
  return [
    describeScale(summary),
    evidence && `${verdict} that the communities explain the links better than none would.`,
    stability &&
      `The result combines independent fits, started from the Leiden algorithm ${cite('traag')} or spectral clustering and refined by stochastic EM. Their mean pairwise adjusted Rand index was ${formatScore(stability.overall)}.`,
  ]
}

function describeCovariate(summary: RunSummary): string[] {
  const { covariate, options, effects, method, beta } = summary
  if (!covariate) return []
  const cuts = options.bins
    .filter(({ column }) => options.netOut.includes(column))
    .map((bin) =>
      'cuts' in bin
        ? `; ${bin.column} cut at ${bin.cuts.join(', ')}`
        : `; ${bin.column} cut at quantiles into ${bin.quantiles} bins`,
    )
  const missing =
    covariate.missing && options.missing === 'level' ? ', missing values forming their own' : ''
  const subject = `${covariateNames(summary)} (${plural(covariate.levels.length, 'level')}${missing}${cuts.join('')})`
  const source =
    typeof options.beta === 'number'
      ? `taken as ${options.beta}`
      : 'estimated from the blocks’ link probabilities'
  return [
    nettedOut(summary)
      ? `The effect of ${subject} was netted out.`
      : `The method does not net out ${subject}.`,
    reads(method, 'beta') && beta !== null ? `β was ${source}.` : '',
    effects.length ? describeIntervals(summary) : '',
  ]
}

function describeChoices(
  { method, options, scales, leadScale, scree }: RunSummary,
  cite: Cite,
): string[] {
  const dimensions = [
    ['first', scree.raw, options.dimension] as const,
    ['netted', scree.netted, options.nettedDimension] as const,
  ].map(([name, held, given]) =>
    held && METHODS[method].family === 'paper'
      ? `The ${name} embedding had ${plural(held.dimension, 'dimension')}, ${given ? 'set in advance' : `chosen from the scree’s elbow ${cite('zhu')}`}.`
      : '',
  )
  const isGiven = options.communities !== undefined && reads(method, 'communities')
  const basis = isGiven ? `was set to ${options.communities}` : 'was chosen from the data'
  return [
    ...dimensions,
    `The number of communities ${basis}; with random seed ${options.seed}, the run gave ${countCommunities(scales[leadScale - 1])}.`,
  ]
}

export function methodsParagraph(dataset: Dataset, summary: RunSummary) {
  const cited = new Set<Source>()
  const cite: Cite = (source, lead = '') => {
    cited.add(source)
    return `(${lead}${REFERENCES[source].short})`
  }
  const { method, options, covariate, truth, outcome } = summary
  const procedure = describeProcedure(summary, cite)
  const sentences = [
    ...describeData(dataset, summary),
    `Communities were found with Netout, using ${procedure}.`,
    options.method !== method && 'Netout chose this model from the data.',
    ...describeCovariate(summary),
    ...describeChoices(summary, cite),
    ...describeAssessment(summary, cite),
    (covariate || truth || summary.stability) &&
      `Agreement between partitions is the adjusted Rand index, ARI ${cite('hubert')}.`,
    outcome &&
      phrase(
        `Differences in ${outcome.column} were tested by `,
        `${plural(outcome.permutations, 'permutation')} of the community labels`,
        covariate && ' within covariate levels',
        `, under a sequential stopping rule ${cite('besag')}.`,
      ),
  ]
  return {
    text: sentences.filter(Boolean).join(' '),
    references: [...cited].sort().map((source) => REFERENCES[source].full),
  }
}
