import type { FileRef } from '@core/api/requests/define'
import type { FilePreview } from '@core/formats/glimpse'
import type { FileSettings } from '@core/graph/file-settings'

/** Files on their way in, and the user's corrections to each. */
export interface ImportDraft {
  request: 'open' | 'addTables'
  files: FileRef[]
  settings: { name: string; settings: FileSettings }[]
  /** Second networks added since, which opening the files again must bring back. */
  networks?: FileRef[]
}

/** A read of more bytes than this is worth a look first. */
const LONG_READ = 50e6

/** These decide what the columns are, so corrections that name a column cannot outlive them. */
const LAYOUT = ['role', 'encoding', 'separator', 'skip', 'header', 'shape'] as const

const USES = ['source', 'target', 'weight', 'tie'] as const

export function needsReview(previews: FilePreview[]): boolean {
  const read = previews.filter(({ role }) => role !== 'ignore')
  const bytes = read.reduce((sum, { size }) => sum + (size ?? 0), 0)
  return bytes > LONG_READ || previews.some(({ doubts, problem }) => doubts.length > 0 || problem)
}

/** A network that brings node tables of its own is not meant as a second one. */
export const isLoneNetwork = ({ files }: ImportDraft, previews: FilePreview[]) =>
  files.length === 1 &&
  previews.length === 1 &&
  previews[0].role === 'network' &&
  !previews[0].problem

export const previewInput = ({ request, files, settings }: ImportDraft) => ({
  files,
  settings,
  tablesOnly: request === 'addTables',
})

export const correctionsOf = (draft: ImportDraft, name: string): FileSettings =>
  draft.settings.find((file) => file.name === name)?.settings ?? {}

export function withCorrections(
  draft: ImportDraft,
  name: string,
  settings: FileSettings,
): ImportDraft {
  const others = draft.settings.filter((file) => file.name !== name)
  return { ...draft, settings: [...others, { name, settings }] }
}

function withoutColumns(settings: FileSettings): FileSettings {
  const { role, encoding, separator, decimal, skip, header, shape, negative, strongest } = settings
  const shared = settings.missingCodes?.filter(({ column }) => column === undefined)
  return {
    role,
    encoding,
    separator,
    decimal,
    skip,
    header,
    shape,
    negative,
    strongest,
    missingCodes: shared?.length ? shared : undefined,
  }
}

/** A setting changed to undefined is guessed again. Only one file can be the network. */
export function correct(draft: ImportDraft, name: string, change: FileSettings): ImportDraft {
  const own = correctionsOf(draft, name)
  const kept = LAYOUT.some((key) => key in change && change[key] !== own[key])
    ? withoutColumns(own)
    : { ...own }
  // A column has one use, so a new one releases the old.
  const taken = USES.flatMap((key) => change[key] ?? [])
  for (const key of USES) {
    if (taken.some((column) => column === kept[key])) delete kept[key]
  }
  const settings = draft.settings.filter(
    (file) => change.role !== 'network' || file.settings.role !== 'network',
  )
  return withCorrections({ ...draft, settings }, name, { ...kept, ...change })
}

/** A file's role and its doubted guesses. Types are left to the whole file, not its first rows. */
function shownAnswers({ role, doubts, settings }: FilePreview): FileSettings {
  const asked = doubts.flatMap(({ setting }): (keyof FileSettings)[] =>
    setting === 'source' ? [...USES] : [setting],
  )
  const answers = asked
    .filter((key) => key !== 'types' && key !== 'missingCodes')
    .map((key) => [key, settings[key]])
  return { ...Object.fromEntries(answers), role }
}

/** Makes what the user saw their own choice, which the engine then does not question. */
export function accept(draft: ImportDraft, previews: FilePreview[]): ImportDraft {
  return previews
    .filter(({ role }) => role !== 'ignore')
    .reduce(
      (all, file) =>
        withCorrections(all, file.name, {
          ...correctionsOf(all, file.name),
          ...shownAnswers(file),
        }),
      draft,
    )
}

/** As in the engine, a second network displaces one of the same name. */
export function withNetwork(draft: ImportDraft, file: FileRef): ImportDraft {
  const others = (draft.networks ?? []).filter(({ name }) => name !== file.name)
  return { ...draft, networks: [...others, file] }
}

/** One opening that gives what `opened` and then `added` gave. Null if two files share a name. */
export function combine(opened: ImportDraft, added: ImportDraft): ImportDraft | null {
  if (added.files.some((file) => opened.files.some(({ name }) => name === file.name))) return null
  return {
    ...opened,
    request: 'open',
    files: [...opened.files, ...added.files],
    settings: [...opened.settings, ...added.settings],
  }
}
