// The one schema of analysis settings: every host takes its defaults, validation and help from it.
import { z } from 'zod'
import { binning } from '../graph/binning'
import { METHOD_NAMES } from './descriptors'

const count = (least: number, most: number) => z.number().int().min(least).max(most)

export const analysisOptions = z.strictObject({
  netOut: z.array(z.string()).default([]).describe('The columns whose effect is removed.'),
  netOutDistance: z
    .array(z.string())
    .min(1)
    .max(3)
    .optional()
    .describe('One to three numeric columns; the straight-line distance in them is netted out.'),
  netOutPlace: z
    .array(z.string())
    .length(2)
    .optional()
    .describe('Columns of latitude and longitude; the distance on the globe is netted out.'),
  netOutLinks: z
    .string()
    .optional()
    .describe('A second network on the same ids; being linked in it is netted out.'),
  directed: z.boolean().optional().describe('Keep the direction of the edges.'),
  bins: z.array(binning).default([]).describe('How numeric columns are cut into levels.'),
  method: z.enum(METHOD_NAMES).default('auto').describe('How communities are found.'),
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
    .enum(['auto', 'raw', 'log', 'rank'])
    .default('auto')
    .describe(
      'A scale chosen from the weights, whatever their unit; or as they are, as log(1 + w), or by rank.',
    ),
  effort: count(1, 10_000)
    .optional()
    .describe(
      'Search a large network as thoroughly as one this many times smaller; it takes longer.',
    ),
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
export type AnalysisOptions = z.output<typeof analysisOptions>
export type AnalysisInput = z.input<typeof analysisOptions>

export const DEFAULT_OPTIONS = analysisOptions.parse({})

/** A β that is given is in the weights' own unit, so `auto` then leaves them in it. */
export const weightScaleOf = ({
  weightScale,
  beta,
}: Pick<AnalysisOptions, 'weightScale' | 'beta'>) =>
  weightScale === 'auto' && typeof beta === 'number' ? 'raw' : weightScale
