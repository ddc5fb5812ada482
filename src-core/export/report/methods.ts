// A paragraph for a paper's methods section. It says only what this run did.
import type { RunSummary } from '../../analysis/summary'
import { formatCount, plural } from '../../base/numbers'
import type { Dataset } from '../../graph/dataset'
import type { MethodName } from '../../methods/descriptors'
import { REFERENCES, type Source } from '../../methods/references'
import { countCommunities, covariateNames, nettedOut, PAPER_METHODS } from '../../wording/methods'

type Cite = (source: Source) => string

const BLOCKS = 'blocks were found by a Gaussian mixture on the adjacency spectral embedding'
const PCABM = 'the pairwise covariates-adjusted block model'

const phrase = (...parts: (string | false | null)[]) => parts.filter(Boolean).join('')

/** Each completes “Communities were found with Netout, using …”. */
const PROCEDURES: Record<Exclude<MethodName, 'auto'>, (cite: Cite, netted: boolean) => string> = {
  refined: (cite, netted) =>
    phrase(
      'a stochastic block model',
      netted && ` in which sharing a covariate level adds to the rate of a link ${cite('mu')}`,
      `, fitted by mean-field EM ${cite('daudin')}`,
    ),
  'degree-corrected': (cite, netted) =>
    phrase(
      `a degree-corrected stochastic block model ${cite('karrer')}`,
      netted && ', extended so that the covariate multiplies the rate of a link ',
      netted && cite('huang').replace('(', '(compare '),
      `. Starting partitions came from spectral clustering or the Leiden algorithm ${cite('traag')}`,
    ),
  'algorithm-1': (cite, netted) =>
    phrase(
      `Algorithm 1 ${cite('mu')}: ${BLOCKS}`,
      netted && ', and blocks of like density were merged',
    ),
  'algorithm-2': (cite, netted) =>
    phrase(
      `Algorithm 2 ${cite('mu')}: ${BLOCKS}`,
      netted && '; the covariate’s effect β was subtracted from the adjacency matrix',
      netted && ', and what remained was embedded and clustered again',
    ),
  leiden: (cite) =>
    `the Leiden algorithm ${cite('traag')} on modularity at resolution 1, with greedy refinement`,
  sca: () => 'k-means on the leading eigenvectors of the adjacency matrix',
  scc: () => 'spectral clustering of the covariates alone, which ignores the links',
  casc: (cite) =>
    `covariate-assisted spectral clustering ${cite('binkiewicz')}, which draws communities toward the covariates`,
  'pcabm-scwa': (cite) => `spectral clustering with adjustment under ${PCABM} ${cite('huang')}`,
  'pcabm-mle': (cite) =>
    `${PCABM} ${cite('huang')}, whose likelihood was raised to a local maximum from a spectral start`,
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
    method === 'algorithm-2' && beta !== null ? `β was ${source}.` : '',
    effects.length
      ? 'Effects are maximum-likelihood estimates with 95% Wald intervals, which take the communities as known and links as independent.'
      : '',
  ]
}

function describeChoices({ method, options, after, scree }: RunSummary, cite: Cite): string[] {
  const dimensions = [
    ['first', scree.raw, options.dimension] as const,
    ['netted', scree.netted, options.nettedDimension] as const,
  ].map(([name, held, given]) =>
    held && PAPER_METHODS.includes(method)
      ? `The ${name} embedding had ${plural(held.dimension, 'dimension')}, ${given ? 'set in advance' : `chosen from the scree’s elbow ${cite('zhu')}`}.`
      : '',
  )
  const isGiven = options.communities !== undefined && method !== 'leiden'
  const basis = isGiven ? `was set to ${options.communities}` : 'was chosen from the data'
  return [
    ...dimensions,
    `The number of communities ${basis}; with random seed ${options.seed}, the run gave ${countCommunities(after.sizes.length)}.`,
  ]
}

export function methodsParagraph(dataset: Dataset, summary: RunSummary) {
  const cited = new Set<Source>()
  const cite: Cite = (source) => {
    cited.add(source)
    return `(${REFERENCES[source].short})`
  }
  const { method, options, covariate, truth, outcome } = summary
  const procedure = PROCEDURES[method as keyof typeof PROCEDURES](cite, nettedOut(summary))
  const sentences = [
    ...describeData(dataset, summary),
    `Communities were found with Netout, using ${procedure}.`,
    options.method === 'auto' && 'Netout chose this model from the distribution of degrees.',
    ...describeCovariate(summary),
    ...describeChoices(summary, cite),
    (covariate || truth) &&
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
