// The menus of the import preview.
import { indices } from '@core/base/vectors'
import type { FilePreview } from '@core/formats/glimpse'
import { SEPARATORS, type FileSettings, type Shape } from '@core/graph/file-settings'

type Setting = Exclude<
  keyof FileSettings,
  'role' | 'skip' | 'types' | 'missingCodes' | 'nominations'
>

export interface Menu {
  setting: Setting
  label: string
  options: { value: FileSettings[Setting]; label: string }[]
}

export const ROLES = { network: 'Network', table: 'Node table', ignore: 'Ignore' }

export const SHAPE_NAMES: Record<Shape, string> = {
  edges: 'Edge list',
  matrix: 'Matrix',
  adjacency: 'Adjacency list',
  nominations: 'Nominations',
  incidence: 'Two-mode matrix',
}

const STRONGEST_PERCENT = [50, 30, 20, 15, 10, 5, 2, 1]

const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Western (1252)',
  'windows-1250': 'Central European (1250)',
  'windows-1251': 'Cyrillic (1251)',
  'windows-1253': 'Greek (1253)',
  'windows-1254': 'Turkish (1254)',
  'windows-1255': 'Hebrew (1255)',
  'windows-1256': 'Arabic (1256)',
  'windows-1257': 'Baltic (1257)',
  macintosh: 'Mac Roman',
  shift_jis: 'Japanese (Shift JIS)',
  gb18030: 'Chinese (GB 18030)',
  big5: 'Chinese (Big5)',
  'euc-kr': 'Korean (EUC-KR)',
}

/** Offered for a file that could not be read at all, since one of them may be why. */
export const FIRST_AID: (keyof FileSettings)[] = ['encoding', 'separator', 'header', 'skip']

const labelled = (labels: Record<string, string>) =>
  Object.entries(labels).map(([value, label]) => ({ value, label }))

export const sourceName = ({ shape }: FileSettings) =>
  shape === 'nominations' ? 'Respondent' : 'Source'

export function menusFor({
  columns,
  settings,
  subjects = 0,
}: Pick<FilePreview, 'columns' | 'settings' | 'subjects'>): Menu[] {
  // Without a header the names are made up, and change with each column's use; positions do not.
  const named = columns.map((name, i) => ({
    value: name && settings.header !== false ? name : String(i + 1),
    label: name || `Column ${i + 1}`,
  }))
  const separators = Object.entries(SEPARATORS).map(([name, value]) => ({
    value,
    label: name[0].toUpperCase() + name.slice(1),
  }))
  return [
    { setting: 'encoding', label: 'Encoding', options: labelled(ENCODINGS) },
    { setting: 'separator', label: 'Separator', options: separators },
    {
      setting: 'decimal',
      label: 'Decimal mark',
      options: labelled({ '.': 'Point (1.5)', ',': 'Comma (1,5)' }),
    },
    {
      setting: 'header',
      label: 'First row',
      options: [
        { value: true, label: 'Column names' },
        { value: false, label: 'Data' },
      ],
    },
    {
      setting: 'shape',
      label: 'Layout',
      options: labelled(SHAPE_NAMES),
    },
    { setting: 'source', label: sourceName(settings), options: named },
    { setting: 'target', label: 'Target', options: named },
    { setting: 'weight', label: 'Weight', options: [{ value: null, label: 'None' }, ...named] },
    { setting: 'tie', label: 'Linked if', options: [{ value: null, label: 'Always' }, ...named] },
    {
      setting: 'twoMode',
      label: 'Kinds of node',
      options: [
        { value: false, label: 'One' },
        { value: true, label: 'Two (two-mode)' },
      ],
    },
    {
      setting: 'subject',
      label: 'Matrix to open',
      options: [
        { value: 'mean', label: `Mean of all ${subjects}` },
        ...indices(subjects).map((i) => ({ value: i + 1, label: `Number ${i + 1}` })),
      ],
    },
    {
      setting: 'negative',
      label: 'Negative values',
      options: labelled({ drop: 'Are no link', absolute: 'Count by size' }),
    },
    {
      setting: 'strongest',
      label: 'Pairs to keep',
      options: [
        { value: 1, label: 'All' },
        ...STRONGEST_PERCENT.map((percent) => ({
          value: percent / 100,
          label: `Strongest ${percent}%`,
        })),
      ],
    },
    {
      setting: 'id',
      label: 'Node id',
      options: [...named, { value: 'row number', label: 'Row order' }],
    },
  ]
}

/** A column goes by its position or by its name. */
export function indexOf(options: Menu['options'], value: FileSettings[Setting]): number {
  const index = options.findIndex((option) => option.value === value)
  return index < 0 ? options.findIndex(({ label }) => label === value) : index
}

/** Adds the value in force if the menu lacks it, so that a menu never shows another. */
export function including(options: Menu['options'], value: FileSettings[Setting]): Menu['options'] {
  if (indexOf(options, value) >= 0) return options
  return [{ value, label: value === undefined ? 'Automatic' : String(value) }, ...options]
}

/** Replaces, or with no `entry` removes, what a list of settings says of one column. */
export function replaceEntry<Entry extends { column?: string }>(
  entries: Entry[] = [],
  column: string | undefined,
  entry?: Entry,
): Entry[] | undefined {
  const all = [...entries.filter((each) => each.column !== column), ...(entry ? [entry] : [])]
  return all.length > 0 ? all : undefined
}
