// What menus and shortcuts can ask of the window.

export const VIEW_NAMES = [
  'Finding',
  'Network',
  'Embedding',
  'Communities',
  'Nodes',
  'Model',
  'Runs',
  'Columns',
] as const

export type ViewName = (typeof VIEW_NAMES)[number]

/** `keys` are pressed with Ctrl, or with Cmd on a Mac. */
interface MenuEntry {
  label: string
  keys: string
}

const views = Object.fromEntries(
  VIEW_NAMES.map((name, i) => [name, { label: name, keys: String(i + 1) }]),
) as Record<ViewName, MenuEntry>

export const COMMANDS = {
  open: { label: 'Open…', keys: 'O' },
  'open-folder': { label: 'Open Folder…', keys: 'Shift+O' },
  save: { label: 'Save', keys: 'S' },
  'save-as': { label: 'Save As…', keys: 'Shift+S' },
  export: { label: 'Export…', keys: 'E' },
  close: { label: 'Close', keys: 'W' },
  undo: { label: 'Undo', keys: 'Z' },
  run: { label: 'Find Communities', keys: 'Enter' },
  cancel: { label: 'Cancel', keys: '.' },
  theme: { label: 'Switch Light and Dark', keys: 'Shift+L' },
  ...views,
} satisfies Record<string, MenuEntry>

export type Command = keyof typeof COMMANDS
