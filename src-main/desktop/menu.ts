import { COMMANDS, VIEW_NAMES, type Command } from '@core/api/commands'
import { Menu, type MenuItemConstructorOptions as Item } from 'electron'
import { clearRecent, recentEntries } from './recent'

export interface MenuActions {
  command(command: Command): void
  openRecent(id: string): void
  recentChanged(): void
}

const SEPARATOR: Item = { type: 'separator' }

function recentItems(actions: MenuActions): Item[] {
  const entries = recentEntries().map(({ id, name, folder }) => ({
    // A lone ampersand would mark an access key.
    label: `${name} — ${folder}`.replaceAll('&', '&&'),
    click: () => actions.openRecent(id),
  }))
  function clear() {
    clearRecent()
    actions.recentChanged()
  }
  return [...entries, SEPARATOR, { label: 'Clear List', enabled: entries.length > 0, click: clear }]
}

export function installMenu(actions: MenuActions): void {
  const item = (command: Command): Item => ({
    id: command,
    label: COMMANDS[command].label,
    accelerator: `CmdOrCtrl+${COMMANDS[command].keys}`,
    click: () => actions.command(command),
  })
  const isMac = process.platform === 'darwin'
  const quit: Item[] = isMac ? [] : [{ role: 'quit', accelerator: 'Ctrl+Q' }]
  const template: Item[] = [
    {
      label: '&File',
      submenu: [
        item('open'),
        item('open-folder'),
        { id: 'recent', label: 'Open Recent', submenu: recentItems(actions) },
        SEPARATOR,
        item('save'),
        item('save-as'),
        item('export'),
        SEPARATOR,
        item('close'),
        ...quit,
      ],
    },
    {
      label: '&Edit',
      submenu: [
        item('undo'),
        { role: 'redo', label: 'Redo Typing' },
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    { label: '&Run', submenu: [item('run'), item('cancel')] },
    {
      label: '&View',
      submenu: [
        ...VIEW_NAMES.map(item),
        SEPARATOR,
        item('theme'),
        SEPARATOR,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'togglefullscreen' },
      ],
    },
  ]
  const all: Item[] = isMac ? [{ role: 'appMenu' }, ...template, { role: 'windowMenu' }] : template
  Menu.setApplicationMenu(Menu.buildFromTemplate(all))
}
