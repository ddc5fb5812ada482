import type { Job } from '../base/job'
import { Random } from '../base/random'
import type { Column, Dataset } from '../graph/dataset'
import { NodeIds } from '../graph/node-ids'
import { evenCells, sampleBlockModel, type BlockModel, type Sample } from './block-model'
import { EXAMPLES, type ExampleName } from './example-list'
import { sampleSpatialModel } from './spatial'

const SEED = 1

interface Recipe {
  /** What a node is; ids are made of it. */
  noun: string
  model: BlockModel
  columns(sample: Sample, random: Random): Column[]
}

function factor(name: string, levels: string[], codes: Int32Array): Column {
  return { kind: 'categorical', name, levels, codes }
}

function paperColumns(levels: string[]): Recipe['columns'] {
  return ({ block, level }) => [
    factor('covariate', levels, level),
    factor('block', ['Block 1', 'Block 2'], block),
  ]
}

/** A score out of 100 that falls with each grade and differs by club. */
function wellbeing({ block, level }: Sample, random: Random): Column {
  const clubEffects = [0, 6, 3]
  const values = Float64Array.from(block, (club, pupil) => {
    const score = 66 + clubEffects[club] - 3 * level[pupil] + 8 * random.normal()
    return Math.round(Math.min(100, Math.max(0, score)))
  })
  return { kind: 'numeric', name: 'wellbeing', values }
}

const RECIPES: Record<Exclude<ExampleName, 'villages'>, Recipe> = {
  school: {
    noun: 'pupil',
    model: {
      cellSizes: evenCells(600, 3, 3),
      blockMatrix: [
        [0.22, 0.01, 0.01],
        [0.01, 0.26, 0.01],
        [0.01, 0.01, 0.3],
      ],
      beta: 0.35,
    },
    columns: (sample, random) => [
      factor('grade', ['Grade 9', 'Grade 10', 'Grade 11'], sample.level),
      factor('club', ['Chess', 'Drama', 'Football'], sample.block),
      wellbeing(sample, random),
    ],
  },
  brain: {
    noun: 'region',
    model: {
      cellSizes: evenCells(1200, 2, 2),
      // Gray left, gray right, white left, white right, as fitted to binarised scans by Priebe et
      // al., "On a two-truths phenomenon in spectral graph clustering", PNAS 116(13), 2019.
      cellMatrix: [
        [0.01958, 0.002157, 0.044179, 0.008849],
        [0.002157, 0.020046, 0.009907, 0.045464],
        [0.044179, 0.009907, 0.114975, 0.041578],
        [0.008849, 0.045464, 0.041578, 0.117285],
      ],
    },
    columns: ({ block, level }) => [
      factor('hemisphere', ['Left', 'Right'], level),
      factor('tissue', ['Gray', 'White'], block),
    ],
  },
  'rank-one': {
    noun: 'node',
    model: {
      cellSizes: evenCells(400, 2, 2),
      blockMatrix: [0.3, 0.668].map((p, _, positions) => positions.map((q) => p * q)),
      beta: 0.49,
    },
    columns: paperColumns(['A', 'B']),
  },
  homogeneous: {
    noun: 'node',
    model: {
      cellSizes: evenCells(1000, 2, 5),
      blockMatrix: [
        [0.18, 0.04],
        [0.04, 0.18],
      ],
      beta: 0.55,
    },
    columns: paperColumns(['A', 'B', 'C', 'D', 'E']),
  },
}

type Drawn = Pick<Dataset, 'graph' | 'columns'> & Pick<Recipe, 'noun'>

function drawRecipe({ noun, model, columns }: Recipe, random: Random, job: Job): Drawn {
  const sample = sampleBlockModel(model, random, job)
  return { noun, graph: sample.graph, columns: columns(sample, random) }
}

function drawVillages(random: Random, job: Job): Drawn {
  const model = { nodes: 900, blocks: 3, side: 100, within: 0.95, between: 0.25, halving: 6 }
  const { graph, block, x, y } = sampleSpatialModel(model, random, job)
  const columns: Column[] = [
    { kind: 'numeric', name: 'x_km', values: x },
    { kind: 'numeric', name: 'y_km', values: y },
    factor('language', ['Language A', 'Language B', 'Language C'], block),
  ]
  return { noun: 'village', graph, columns }
}

/** The same network every time. */
export function drawExample(name: ExampleName, job: Job): Dataset {
  const random = new Random(SEED)
  const drawing = job.part(0, 1, 'Drawing the example')
  const { noun, graph, columns } =
    name === 'villages' ? drawVillages(random, drawing) : drawRecipe(RECIPES[name], random, drawing)
  const digits = String(graph.nodeCount).length
  const id = (node: number) => `${noun}-${String(node + 1).padStart(digits, '0')}`
  return {
    name: EXAMPLES[name].title,
    simulated: true,
    graph,
    ids: NodeIds.from(Array.from({ length: graph.nodeCount }, (_, node) => id(node))),
    columns,
    report: { network: null, tables: [], ignored: [], example: name },
    warnings: [],
  }
}
