import type { AnalysisInput } from '../methods/options'

export interface Example {
  title: string
  description: string
  /** The settings that show what the example is about. */
  options: AnalysisInput
}

/** The bundled examples, all simulated; `theory/examples.ts` draws them. */
export const EXAMPLES = {
  school: {
    title: 'School',
    description: 'Pupils befriend their own grade, which hides the clubs they belong to.',
    options: { netOut: ['grade'], truth: 'club' },
  },
  brain: {
    title: 'Brain',
    description: 'Regions wire within their hemisphere, which hides gray and white matter.',
    options: { netOut: ['hemisphere'], truth: 'tissue' },
  },
  villages: {
    title: 'Villages',
    description: 'Villages trade with those nearby, which hides the languages they speak.',
    options: { netOutDistance: ['x_km', 'y_km'], truth: 'language' },
  },
  'rank-one': {
    title: 'Rank-one model',
    description: 'The paper’s first model: two blocks that differ only in how much they link.',
    options: { netOut: ['covariate'], truth: 'block' },
  },
  homogeneous: {
    title: 'Homogeneous model',
    description: 'The paper’s second model: two like blocks under a five-level covariate.',
    options: { netOut: ['covariate'], truth: 'block' },
  },
} satisfies Record<string, Example>

export type ExampleName = keyof typeof EXAMPLES
