// The JSON at the head of a project. Files outlive the code: a field added here needs a default.
import { z } from 'zod'
import { runNames } from '../analysis/names'
import { fileSettings } from '../graph/file-settings'
import { METHOD_NAMES } from '../methods/descriptors'
import { analysisOptions } from '../methods/options'
import { EXAMPLES, type ExampleName } from '../theory/example-list'
import { simulationSettings } from '../theory/lab'
import { Damage } from './container'

const object = z.looseObject
const count = z.number().int().min(0)
const real = z.custom<number>((value) => typeof value === 'number')
const text = z.string()
const texts = z.array(text)
const counts = z.array(count)
const reals = z.array(real)
const byStage = <Value extends z.ZodType>(value: Value) =>
  z.object({ raw: value.optional(), netted: value.optional() })

const skipped = z.array(object({ reason: text, count, lines: counts }))
const unmatched = object({ count, examples: texts })
const report = object({
  network: object({
    file: text,
    format: text,
    rows: count,
    edges: count,
    repeats: count,
    reversed: count,
    loops: count,
    zeroWeights: count,
    negativeWeights: count.optional(),
    weakPairs: count.optional(),
    skipped,
  }).nullable(),
  tables: z.array(
    object({
      file: text,
      idColumn: text,
      rows: count,
      matched: count,
      notInNetwork: unmatched,
      notInTable: unmatched,
      skipped,
    }),
  ),
  ignored: z.array(object({ file: text, reason: text })),
  kept: texts.optional(),
  // These two only help to spell a command, so one that is not understood is dropped.
  simulation: simulationSettings.optional(),
  example: z
    .enum(Object.keys(EXAMPLES) as [ExampleName])
    .optional()
    .catch(undefined),
  origins: z
    .array(
      object({
        file: text,
        name: text,
        role: fileSettings.shape.role.unwrap(),
        settings: fileSettings,
      }),
    )
    .optional()
    .catch(undefined),
})

const problem = z.object({
  kind: z.enum(['input', 'usage', 'memory', 'cancelled', 'internal']),
  reason: text,
  remedy: text.optional(),
  file: text.optional(),
  line: count.optional(),
})

const agreement = object({ ari: real, nmi: real }).nullable()
const partition = object({ sizes: counts, followsCovariate: agreement })
const matrix = object({ labels: texts, values: z.array(reals) })
  .refine(({ labels, values }) => [values, ...values].every((row) => row.length === labels.length))
  .nullable()

const curve = object({
  distances: reals,
  rates: reals,
  low: reals,
  high: reals,
  near: real,
  far: real,
}).refine(({ distances, rates, low, high }) =>
  [rates, low, high].every((values) => values.length === distances.length),
)
const pairKind = z.enum(['distance', 'links'])

const permutationTest = object({
  column: text,
  pValue: real,
  permutations: count,
  effectSize: object({ name: text, value: real }),
  tested: count,
  missing: count,
})
const outcome = z.discriminatedUnion('kind', [
  permutationTest.extend({
    kind: z.literal('numeric'),
    mean: real,
    communities: z.array(
      object({
        community: count,
        n: count,
        mean: real,
        sd: real.nullable(),
        min: real,
        quartiles: z.tuple([real, real, real]),
        max: real,
        adjustedMean: real,
      }),
    ),
  }),
  permutationTest.extend({
    kind: z.literal('categorical'),
    categories: texts,
    communities: z.array(
      object({ community: count, n: count, shares: reals, expectedShares: reals }),
    ),
  }),
])

const scaleSummary = z.object({
  after: partition,
  likeBefore: real.optional(),
  // Version 1 has neither.
  evidence: z.enum(['strong', 'weak', 'none']).nullable().default(null),
  stability: object({ overall: real, communities: reals }).nullable().default(null),
  communityMatrix: matrix,
  truth: agreement,
  outcome: outcome.nullable().optional(),
  warnings: texts,
})

const summary = object({
  ...scaleSummary.shape,
  // Settings that this version does not know are dropped, since it could not run with them.
  options: z.object({
    ...analysisOptions.shape,
    // A run that names no scale is older than `auto`.
    weightScale: analysisOptions.shape.weightScale.unwrap().default('raw'),
  }),
  method: z.enum(METHOD_NAMES),
  reason: text.nullable(),
  before: partition,
  removed: z.boolean().default(false),
  scale: count.default(1),
  leadScale: count.default(1),
  covariate: object({ name: text, levels: texts, sizes: counts, missing: count }).nullable(),
  pairCovariates: z
    .array(
      object({
        name: text,
        kind: pairKind,
        unit: text,
        columns: texts,
        missing: count,
        tied: count,
      }),
    )
    .optional(),
  weightScale: object({ scale: text, sentence: text }).nullish(),
  beta: real.nullable(),
  effects: z.array(
    object({
      covariate: text,
      kind: pairKind.optional(),
      curve: curve.optional(),
      scale: z.enum(['difference', 'ratio']),
      estimate: real,
      low: real,
      high: real,
      levelMatrix: matrix,
    }),
  ),
  nodes: object({
    analysed: count,
    isolated: count,
    smallComponent: count,
    missingCovariate: count,
  }),
  scree: byStage(object({ eigenvalues: reals, elbow: count, dimension: count })),
  selection: object({
    criterion: text,
    candidates: z.array(object({ count, family: text, score: real })),
    chosen: object({ count, family: text }),
  }).nullable(),
  blockMatrix: matrix,
  seconds: real,
})

const run = z.object({
  names: z.object(runNames.shape),
  summary,
  /** Absent in version 1, where a run is its only scale. */
  scales: z
    .array(z.object({ names: runNames.shape.communities, summary: scaleSummary }))
    .optional(),
  dimensions: byStage(count),
})

const manifest = z.object({
  dataset: z.object({
    name: text,
    simulated: z.boolean(),
    nodes: count,
    edges: count,
    columns: z.array(z.object({ name: text, kind: z.enum(['categorical', 'numeric']) })),
    nameColumn: text.nullable().optional(),
    weight: z.object({ name: text, fault: problem.optional() }).optional(),
    direction: z.object({ declared: z.boolean() }).optional(),
    otherNetworks: z.array(z.object({ name: text, edges: count })).optional(),
    report,
    warnings: texts,
  }),
  runs: z.array(run),
  /** The names of the sections that follow, in order. */
  arrays: texts,
})

export type Manifest = z.output<typeof manifest>

/** The part of a run's summary that belongs to its current scale. */
export const currentScaleOf = ({ summary }: Manifest['runs'][number]) => scaleSummary.parse(summary)

export function encodeManifest(content: object): Uint8Array {
  const json = JSON.stringify(content, (_key, value) =>
    typeof value === 'number' && !Number.isFinite(value) ? { $number: String(value) } : value,
  )
  return new TextEncoder().encode(json)
}

export function decodeManifest(bytes: ArrayBuffer): Manifest {
  let content: unknown
  try {
    content = JSON.parse(new TextDecoder().decode(bytes), (_key, value) =>
      typeof value?.$number === 'string' ? Number(value.$number) : value,
    )
  } catch {
    throw new Damage('its manifest is not JSON')
  }
  const result = manifest.safeParse(content)
  if (result.success) return result.data
  throw new Damage(`its manifest has no valid “${result.error.issues[0].path.join('.')}”`)
}
