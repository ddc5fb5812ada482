import type { HostEvent } from '@core/api/host'
import { Menu, type MenuItemConstructorOptions } from 'electron'

type Command = Extract<HostEvent, { type: 'command' }>['command']

export function installMenu(tell: (event: HostEvent) => void): void {
  const item = (command: Command, label: string, accelerator: string) => ({
    id: command,
    label,
    accelerator,
    click: () => tell({ type: 'command', command }),
  })
  const isMac = process.platform === 'darwin'
  const template: MenuItemConstructorOptions[] = [
    {
      label: '&File',
      submenu: [
        item('open', 'Open…', 'CmdOrCtrl+O'),
        item('open-folder', 'Open Folder…', 'CmdOrCtrl+Shift+O'),
        item('export', 'Export Assignments…', 'CmdOrCtrl+E'),
        { type: 'separator' },
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { type: 'separator' },
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
  ]
  if (isMac) template.unshift({ role: 'appMenu' })
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
