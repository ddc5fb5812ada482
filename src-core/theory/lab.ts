// The models of the Lab, and the sweeps over them. One schema serves the window and the command.
import { z } from 'zod'

const chance = z.number().min(0).max(1)
const count = (least: number, most: number) => z.number().int().min(least).max(most)
const shares = z.array(z.number().positive()).min(1).max(100)
const rows = z.array(z.array(z.number()).min(1).max(100)).min(1).max(100)

export const MODELS = {
  'rank-one': 'Rank one',
  homogeneous: 'Homogeneous',
  custom: 'Custom block matrix',
  latent: 'Latent positions',
} as const

export type ModelName = keyof typeof MODELS

export const modelSettings = z.strictObject({
  model: z
    .enum(Object.keys(MODELS) as [ModelName])
    .default('homogeneous')
    .describe('The kind of model.'),
  p: chance.default(0.3).describe('Rank one: the first block’s position.'),
  q: chance.default(0.5).describe('Rank one: the second block’s position.'),
  a: chance.default(0.3).describe('Homogeneous: the chance of a link within a block.'),
  b: chance.default(0.1).describe('Homogeneous: the chance of a link between blocks.'),
  communities: count(2, 100).default(2).describe('Homogeneous: the number of blocks.'),
  matrix: rows.optional().describe('Custom: the chances of a link between blocks, a row for each.'),
  positions: rows.optional().describe('Latent: each block’s central position, a row for each.'),
  negative: count(0, 99)
    .default(0)
    .describe('Latent: how many of the last coordinates count negatively.'),
  beta: z
    .number()
    .min(-1)
    .max(1)
    .default(0.2)
    .describe('What sharing a level adds to the chance of a link.'),
  levels: count(1, 100).default(2).describe('How many levels the covariate has.'),
  proportions: shares.optional().describe('The blocks’ relative sizes; equal when absent.'),
  levelProportions: shares.optional().describe('The levels’ relative sizes; equal when absent.'),
})

export const simulationSettings = modelSettings.extend({
  nodes: count(2, 10_000_000).default(1000).describe('How many nodes to draw.'),
  jitter: chance
    .default(0)
    .describe('Latent: how far each coordinate of a node may lie from its centre.'),
  heterogeneity: z
    .number()
    .min(0)
    .max(0.95)
    .default(0)
    .describe('Scales each node’s links by a factor within 1 ± this.'),
  seed: count(0, 2 ** 32 - 1)
    .default(1)
    .describe('The same seed always gives the same network.'),
})

export type ModelSettings = z.output<typeof modelSettings>
export type SimulationSettings = z.output<typeof simulationSettings>

export interface ChernoffResult {
  /** ρ₁*: how well the two least distinct blocks separate before netting out, for each node. */
  before: number
  /** ρ₂*: the same after. */
  after: number
  /** Below 1, netting out is the better. Null when neither can tell the blocks apart. */
  ratio: number | null
}

export const SWEPT = [
  'nodes',
  'p',
  'q',
  'a',
  'b',
  'beta',
  'communities',
  'levels',
  'jitter',
  'heterogeneity',
] as const

export const CONTENDERS = {
  'algorithm-1': 'Algorithm 1',
  'known-beta': 'Algorithm 2 with β',
  'algorithm-2': 'Algorithm 2 with β̂',
  auto: 'Automatic',
} as const

export type Contender = keyof typeof CONTENDERS

export const sweepSettings = z.strictObject({
  sweep: z.enum(SWEPT).describe('The parameter to vary.'),
  values: z.array(z.number()).min(1).max(100).describe('The values that it takes.'),
  trials: count(1, 10_000).default(20).describe('How many networks to draw at each value.'),
  contenders: z
    .array(z.enum(Object.keys(CONTENDERS) as [Contender]))
    .min(1)
    .default(Object.keys(CONTENDERS) as Contender[]),
})

export type SweepSettings = z.output<typeof sweepSettings>

export interface Mean {
  mean: number
  /** Null for a single trial. */
  standardError: number | null
}

export interface SweepPoint {
  value: number
  /** `failed` trials gave no result, and score 0. `beta` is over the trials that estimated one. */
  scores: { contender: Contender; ari: Mean; beta: Mean | null; failed: number }[]
}

interface Preset {
  title: string
  settings: z.input<typeof simulationSettings>
  sweep: SweepSettings['sweep']
  values: number[]
}

const small = { model: 'rank-one', p: 0.3, beta: 0.49, levels: 2 } as const
const rankOne = { model: 'rank-one', nodes: 2000, levels: 5, p: 0.3, q: 0.375, beta: 0.4 } as const
const homogeneous = {
  model: 'homogeneous',
  nodes: 2000,
  levels: 5,
  a: 0.135,
  b: 0.1,
  beta: 0.2,
} as const
const sizes = [100, 140, 180, 220, 260]

/** The paper's Figures 4, 5 and 6. */
export const PRESETS = {
  '4a': {
    title: 'Figure 4, point A',
    settings: { ...small, q: 0.668 },
    sweep: 'nodes',
    values: sizes,
  },
  '4b': {
    title: 'Figure 4, point B',
    settings: { ...small, q: 0.564 },
    sweep: 'nodes',
    values: sizes,
  },
  '5a': {
    title: 'Figure 5a',
    settings: rankOne,
    sweep: 'q',
    values: [0.35, 0.375, 0.4, 0.425, 0.45],
  },
  '5b': {
    title: 'Figure 5b',
    settings: rankOne,
    sweep: 'beta',
    values: [0.1, 0.15, 0.2, 0.25, 0.3],
  },
  '6a': {
    title: 'Figure 6a',
    settings: homogeneous,
    sweep: 'a',
    values: [0.12, 0.125, 0.13, 0.135, 0.14],
  },
  '6b': {
    title: 'Figure 6b',
    settings: homogeneous,
    sweep: 'beta',
    values: [-0.09, -0.08, -0.07, -0.06, -0.05],
  },
} satisfies Record<string, Preset>

export type PresetName = keyof typeof PRESETS
