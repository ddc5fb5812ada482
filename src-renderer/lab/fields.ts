// The Lab's form. Values are kept as typed, and checked by the schema that the command uses.
import { simulationSettings, type ModelName, type SimulationSettings } from '@core/theory/lab'

export type FieldName = Exclude<keyof SimulationSettings, 'model'>

interface Field {
  label: string
  /** The models that use it; all when absent. */
  models?: ModelName[]
  shape?: 'list' | 'rows'
  /** What an optional field starts with. */
  start?: string
}

export const FIELDS: Record<FieldName, Field> = {
  p: { label: 'p', models: ['rank-one'] },
  q: { label: 'q', models: ['rank-one'] },
  a: { label: 'a, within', models: ['homogeneous'] },
  b: { label: 'b, between', models: ['homogeneous'] },
  communities: { label: 'Blocks', models: ['homogeneous'] },
  matrix: { label: 'Block matrix', models: ['custom'], shape: 'rows', start: '0.3, 0.1; 0.1, 0.2' },
  positions: { label: 'Positions', models: ['latent'], shape: 'rows', start: '0.6, 0.1; 0.3, 0.5' },
  negative: { label: 'Negative axes', models: ['latent'] },
  jitter: { label: 'Jitter', models: ['latent'] },
  beta: { label: 'Effect β' },
  levels: { label: 'Levels' },
  nodes: { label: 'Nodes' },
  heterogeneity: { label: 'Degree spread' },
  seed: { label: 'Seed' },
  proportions: { label: 'Block sizes', shape: 'list' },
  levelProportions: { label: 'Level sizes', shape: 'list' },
}

export const parseList = (text: string) =>
  text
    .replaceAll('−', '-')
    .trim()
    .split(/[\s,]+/)
    .map((word) => (word ? Number(word) : NaN))

function parseShape(text: string, shape: Field['shape']) {
  if (shape === 'rows') return text.split(';').map(parseList)
  const list = parseList(text)
  return shape === 'list' || list.length > 1 ? list : list[0]
}

export function parseField(name: FieldName, text: string): { value?: unknown; error?: string } {
  const { shape } = FIELDS[name]
  if (shape === 'list' && !text.trim()) return {}
  const value = parseShape(text, shape)
  const { error } = simulationSettings.shape[name].safeParse(value)
  if (!error) return { value }
  const [issue] = error.issues
  if (issue.code !== 'invalid_type') return { error: `${issue.message}.` }
  if (shape) return { error: 'Enter numbers.' }
  return { error: issue.expected === 'int' ? 'Enter a whole number.' : 'Enter a number.' }
}

export function textsOf(settings: SimulationSettings): Record<FieldName, string> {
  const names = Object.keys(FIELDS) as FieldName[]
  const text = (name: FieldName) =>
    settings[name] === undefined ? (FIELDS[name].start ?? '') : String(settings[name])
  return Object.fromEntries(names.map((name) => [name, text(name)])) as Record<FieldName, string>
}
