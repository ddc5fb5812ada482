// The one schema of analysis settings: every host takes its defaults, validation and help from it.
import { z } from 'zod'

export const METHODS = {
  auto: {
    label: 'Automatic',
    summary: 'Chooses between the refined and degree-corrected methods, and says why.',
  },
  refined: {
    label: 'Refined block model',
    summary: 'For networks whose nodes link alike within a community; degree counts as structure.',
  },
  'degree-corrected': {
    label: 'Degree-corrected',
    summary: 'For networks with hubs; allows for how much each node links.',
  },
  'algorithm-2': {
    label: 'Algorithm 2',
    summary: 'Estimates the covariate’s effect, subtracts it, and clusters what remains.',
  },
  'algorithm-1': {
    label: 'Algorithm 1',
    summary: 'Finds blocks from the links alone and merges those of like density.',
  },
  leiden: {
    label: 'Leiden',
    summary: 'Maximises modularity and picks its own count. Nets nothing out.',
  },
  sca: { label: 'SCA', summary: 'k-means on the adjacency eigenvectors. Nets nothing out.' },
  scc: { label: 'SCC', summary: 'Clusters the covariates alone and ignores the links.' },
  casc: {
    label: 'CASC',
    summary: 'Spectral clustering that pulls communities toward the covariate.',
  },
  'pcabm-scwa': {
    label: 'PCABM, spectral',
    summary: 'Divides each link by the covariate’s effect, then clusters the eigenvectors.',
  },
  'pcabm-mle': {
    label: 'PCABM, likelihood',
    summary: 'Maximises a Poisson likelihood in which the covariate multiplies the rate.',
  },
} as const

export type MethodName = keyof typeof METHODS

const count = (least: number, most: number) => z.number().int().min(least).max(most)

/** A value equal to a cut goes to the upper bin. */
export const binning = z.union([
  z.strictObject({ column: z.string(), cuts: z.array(z.number()).min(1) }),
  z.strictObject({ column: z.string(), quantiles: count(2, 100) }),
])

export const analysisOptions = z.strictObject({
  netOut: z.array(z.string()).default([]).describe('The columns whose effect is removed.'),
  bins: z.array(binning).default([]).describe('How numeric columns are cut into levels.'),
  method: z
    .enum(Object.keys(METHODS) as [MethodName])
    .default('auto')
    .describe('How communities are found.'),
  communities: count(1, 1000)
    .optional()
    .describe('How many communities to find after netting out; chosen from the data when absent.'),
  blocks: z
    .array(count(1, 1000))
    .min(1)
    .optional()
    .describe('Candidate numbers of blocks before netting out; BIC picks among them.'),
  dimension: count(1, 100)
    .optional()
    .describe('Dimensions of the first embedding; one past the scree’s elbow when absent.'),
  nettedDimension: count(1, 100)
    .optional()
    .describe('Dimensions of the netted embedding; one past the scree’s elbow when absent.'),
  scree: count(2, 200).optional().describe('How many eigenvalues the elbow looks at.'),
  beta: z
    .union([z.enum(['sa', 'wa']), z.number().min(-1).max(1)])
    .default('wa')
    .describe('The effect: a simple (sa) or weighted (wa) average over blocks, or a known number.'),
  missing: z
    .enum(['level', 'drop'])
    .default('level')
    .describe('Nodes with no covariate value form a level of their own, or are left out.'),
  minComponent: count(2, 1e9)
    .optional()
    .describe('Components with fewer nodes are left out; by default only tiny ones are.'),
  weight: z
    .string()
    .optional()
    .describe('The edge column to weight links by; unweighted when absent.'),
  weightScale: z
    .enum(['raw', 'log', 'rank'])
    .default('raw')
    .describe('Weights as they are, as log(1 + w), or by rank, which tames outliers most.'),
  outcome: z
    .string()
    .optional()
    .describe('A column to test for differences between communities, given the covariate.'),
  outcomeAs: z
    .enum(['numbers', 'categories'])
    .optional()
    .describe('Whether the outcome’s numbers are averaged, as when absent, or are codes.'),
  truth: z.string().optional().describe('A column to score the communities against.'),
  seed: count(0, 2 ** 32 - 1)
    .default(1)
    .describe('The same seed always gives the same result.'),
  threads: count(1, 256).optional().describe('How many threads to use; never changes the result.'),
})

export type Binning = z.infer<typeof binning>
export type AnalysisOptions = z.output<typeof analysisOptions>
export type AnalysisInput = z.input<typeof analysisOptions>
