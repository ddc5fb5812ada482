// A paragraph for a paper's methods section. It says only what this run did.
import { GLOBE_UNIT } from '../../analysis/pair-choices'
import type { PairSummary, RunSummary } from '../../analysis/summary'
import { formatCount, formatScore, listed, plural } from '../../base/numbers'
import type { Dataset } from '../../graph/dataset'
import { METHODS, reads } from '../../methods/descriptors'
import { REFERENCES, type Source } from '../../methods/references'
import { describePairCounts } from '../../wording/effects'
import { countCommunities, hasCovariate, levelNames, nettedOut } from '../../wording/methods'
import { shuffledAmong } from '../../wording/outcome'
import { describeScale, effectsBasis } from '../../wording/trust'

type Cite = (source: Source, lead?: string) => string

const phrase = (...parts: (string | false | null)[]) => parts.filter(Boolean).join('')

function describeProcedure(summary: RunSummary, cite: Cite): string {
  const { phrase, nettedPhrase = phrase } = METHODS[summary.method]
  const text = nettedOut(summary) ? nettedPhrase : phrase
  return text.replace(/\{(compare )?(\w+)\}/g, (_, lead, source) => cite(source, lead))
}

/** For runs that hold no sentence of their own. */
const WEIGHT_SCALES = { auto: '', raw: '', log: ', as log(1 + w)', rank: ', by rank' }

function describeData(
  { graph, simulated }: Dataset,
  { nodes, options, weightScale }: RunSummary,
): string[] {
  const weights =
    options.weight === undefined
      ? 'unweighted'
      : `weighted by ${options.weight}${weightScale ? '' : WEIGHT_SCALES[options.weightScale]}`
  const leftOut = [
    nodes.isolated && plural(nodes.isolated, 'isolated node'),
    nodes.smallComponent && `${plural(nodes.smallComponent, 'node')} in small components`,
    nodes.missingCovariate && `${plural(nodes.missingCovariate, 'node')} with no covariate value`,
  ].filter((part) => part !== 0)
  return [
    `The ${simulated ? 'simulated ' : ''}network of ${plural(graph.nodeCount, 'node')} and ${options.directed ? plural(graph.edgeCount, 'linked pair') : plural(graph.edgeCount, 'edge')} was treated as ${options.directed ? 'directed' : 'undirected'} and ${weights}.`,
    weightScale?.sentence ?? '',
    leftOut.length ? `Leaving out ${listed(leftOut)} left ${formatCount(nodes.analysed)}.` : '',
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
  const { covariate, options, method, beta } = summary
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
  const subject = `${levelNames(summary)} (${plural(covariate.levels.length, 'level')}${missing}${cuts.join('')})`
  const source =
    typeof options.beta === 'number'
      ? `taken as ${options.beta}`
      : 'estimated from the blocks’ link probabilities'
  return [
    nettedOut(summary)
      ? `The effect of ${subject} was netted out.`
      : `The method does not net out ${subject}.`,
    reads(method, 'beta') && beta !== null ? `β was ${source}.` : '',
  ]
}

function describePair(pair: PairSummary): (string | null)[] {
  const { name, kind, unit, columns } = pair
  const distance =
    unit === GLOBE_UNIT
      ? `great-circle distance, in kilometres, from ${listed(columns)}`
      : `${columns.length > 1 ? 'Euclidean' : 'absolute'} ${name}`
  return [
    kind === 'links'
      ? `Being linked in a second network (${name}), taken as undirected and unweighted, was netted out as a factor that multiplies the rate of a link.`
      : `The ${distance}${unit === GLOBE_UNIT ? ',' : ''} was netted out as a curve that multiplies the rate of a link, whose shape was estimated from the data.`,
    describePairCounts(pair),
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

const DIRECTED = {
  default:
    'Each node had its own rates of sending and of receiving links, and rates between groups could differ by direction.',
  paper:
    'The embedding set the left singular vectors of the directed adjacency matrix beside the right ones.',
  comparator: 'The modularity was that of a directed network.',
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
    options.directed && DIRECTED[METHODS[method].family],
    options.method !== method && 'Netout chose this model from the data.',
    ...describeCovariate(summary),
    ...(summary.pairCovariates ?? []).flatMap(describePair),
    summary.effects.length > 0 && describeIntervals(summary),
    ...describeChoices(summary, cite),
    ...describeAssessment(summary, cite),
    (hasCovariate(summary) || truth || summary.stability) &&
      `Agreement between partitions is the adjusted Rand index, ARI ${cite('hubert')}.`,
    outcome &&
      phrase(
        `Differences in ${outcome.column} were tested by `,
        `${plural(outcome.permutations, 'permutation')} of the community labels`,
        summary.pairCovariates ? shuffledAmong(summary) : covariate && ' within covariate levels',
        `, under a sequential stopping rule ${cite('besag')}.`,
      ),
  ]
  return {
    text: sentences.filter(Boolean).join(' '),
    references: [...cited].sort().map((source) => REFERENCES[source].full),
  }
}
