// What each method is, as plain data. The window, the command and the report all read it from here.
import type { Effect } from '../base/results'
import type { Source } from './references'

/** The settings that only some methods read, and what each is called in a sentence. */
export const METHOD_OPTIONS = {
  communities: 'number of communities',
  blocks: 'number of blocks',
  beta: 'effect β (beta)',
  dimension: 'dimension',
  nettedDimension: 'netted dimension',
  scree: 'scree length',
  effort: 'search effort',
} as const

export type MethodOption = keyof typeof METHOD_OPTIONS

export const METHOD_FAMILIES = {
  default: 'Recommended',
  paper: 'The paper’s algorithms',
  comparator: 'For comparison',
} as const

export interface MethodDescriptor {
  label: string
  summary: string
  family: keyof typeof METHOD_FAMILIES
  /** The work that it comes from. */
  citation: Source | null
  /** Completes “Communities were found with Netout, using …”. `{mu}` cites that source. */
  phrase: string
  /** Takes the phrase's place when a covariate was netted out. */
  nettedPhrase?: string
  reads: MethodOption[]
  netsOut: boolean
  /** The scale on which it measures a covariate's effect, if it always uses one. */
  effect?: Effect['scale']
  /** The kinds of covariate that it makes use of. */
  covariates: ('levels' | 'distance' | 'links')[]
  directions: ('undirected' | 'directed')[]
}

type Traits = Pick<MethodDescriptor, 'netsOut' | 'covariates' | 'directions'>

const NETTING: Traits = { netsOut: true, covariates: ['levels'], directions: ['undirected'] }
const EITHER_WAY: Traits['directions'] = ['undirected', 'directed']
const GENERAL: Traits = {
  netsOut: true,
  covariates: ['levels', 'distance', 'links'],
  directions: EITHER_WAY,
}
const ASSISTED: Traits = { ...NETTING, netsOut: false }
const LINKS_ONLY: Traits = { ...ASSISTED, covariates: [] }

const SPECTRAL: MethodOption[] = ['communities', 'dimension', 'scree']
const BLOCKS = 'blocks were found by a Gaussian mixture on the adjacency spectral embedding'
const PCABM = 'the pairwise covariates-adjusted block model'

const DESCRIPTORS = {
  auto: {
    label: 'Automatic',
    summary: 'Takes the refined or the degree-corrected model, whichever fits, and says why.',
    family: 'default',
    citation: null,
    phrase: 'a stochastic block model',
    reads: ['communities', 'effort'],
    ...GENERAL,
  },
  refined: {
    label: 'Refined block model',
    summary: 'For networks whose nodes link alike within a community; degree counts as structure.',
    family: 'default',
    citation: null,
    phrase: 'a stochastic block model',
    nettedPhrase:
      'a stochastic block model in which sharing a covariate level adds to the rate of a link {mu}',
    reads: ['communities', 'effort'],
    effect: 'difference',
    ...NETTING,
  },
  'degree-corrected': {
    label: 'Degree-corrected',
    summary: 'For networks with hubs; allows for how much each node links.',
    family: 'default',
    citation: 'karrer',
    phrase: 'a degree-corrected stochastic block model {karrer}',
    nettedPhrase:
      'a degree-corrected stochastic block model {karrer}, extended so that the covariate multiplies the rate of a link {compare huang}',
    reads: ['communities', 'effort'],
    effect: 'ratio',
    ...GENERAL,
  },
  'algorithm-2': {
    label: 'Algorithm 2',
    summary: 'Estimates the covariate’s effect, subtracts it, and clusters what remains.',
    family: 'paper',
    citation: 'mu',
    phrase: `Algorithm 2 {mu}: ${BLOCKS}`,
    nettedPhrase: `Algorithm 2 {mu}: ${BLOCKS}; the covariate’s effect β was subtracted from the adjacency matrix, and what remained was embedded and clustered again`,
    reads: [...SPECTRAL, 'blocks', 'beta', 'nettedDimension'],
    effect: 'difference',
    ...NETTING,
    directions: EITHER_WAY,
  },
  'algorithm-1': {
    label: 'Algorithm 1',
    summary: 'Finds blocks from the links alone and merges those of like density.',
    family: 'paper',
    citation: 'mu',
    phrase: `Algorithm 1 {mu}: ${BLOCKS}`,
    nettedPhrase: `Algorithm 1 {mu}: ${BLOCKS}, and blocks of like density were merged`,
    reads: [...SPECTRAL, 'blocks'],
    ...NETTING,
    directions: EITHER_WAY,
  },
  leiden: {
    label: 'Leiden',
    summary: 'Maximises modularity and picks its own count. Nets nothing out.',
    family: 'comparator',
    citation: 'traag',
    phrase: 'the Leiden algorithm {traag} on modularity at resolution 1, with greedy refinement',
    reads: [],
    ...LINKS_ONLY,
    directions: EITHER_WAY,
  },
  sca: {
    label: 'SCA',
    summary: 'k-means on the adjacency eigenvectors. Nets nothing out.',
    family: 'comparator',
    citation: null,
    phrase: 'k-means on the leading eigenvectors of the adjacency matrix',
    reads: SPECTRAL,
    ...LINKS_ONLY,
  },
  scc: {
    label: 'SCC',
    summary: 'Clusters the covariates alone and ignores the links.',
    family: 'comparator',
    citation: null,
    phrase: 'spectral clustering of the covariates alone, which ignores the links',
    reads: ['communities', 'dimension'],
    ...ASSISTED,
  },
  casc: {
    label: 'CASC',
    summary: 'Spectral clustering that pulls communities toward the covariate.',
    family: 'comparator',
    citation: 'binkiewicz',
    phrase:
      'covariate-assisted spectral clustering {binkiewicz}, which draws communities toward the covariates',
    reads: SPECTRAL,
    ...ASSISTED,
  },
  'pcabm-scwa': {
    label: 'PCABM, spectral',
    summary: 'Divides each link by the covariate’s effect, then clusters the eigenvectors.',
    family: 'comparator',
    citation: 'huang',
    phrase: `spectral clustering with adjustment under ${PCABM} {huang}`,
    reads: SPECTRAL,
    ...NETTING,
  },
  'pcabm-mle': {
    label: 'PCABM, likelihood',
    summary: 'Maximises a Poisson likelihood in which the covariate multiplies the rate.',
    family: 'comparator',
    citation: 'huang',
    phrase: `${PCABM} {huang}, whose likelihood was raised to a local maximum from a spectral start`,
    reads: SPECTRAL,
    ...NETTING,
  },
} satisfies Record<string, MethodDescriptor>

export type MethodName = keyof typeof DESCRIPTORS

export const METHODS: Record<MethodName, MethodDescriptor> = DESCRIPTORS

export const METHOD_NAMES = Object.keys(METHODS) as [MethodName, ...MethodName[]]

/** Every method reads the settings that are not among `METHOD_OPTIONS`. */
export const reads = (method: MethodName, option: string) =>
  !(option in METHOD_OPTIONS) || METHODS[method].reads.includes(option as MethodOption)
