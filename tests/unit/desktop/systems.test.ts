// What other systems do to the desktop app, played by a stand-in for Electron.
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeEach, expect, test, vi } from 'vitest'
import { chooseDestination } from '../../../src-main/desktop/dialogs'
import { RecoveryFolders } from '../../../src-main/desktop/recovery'
import { mayStart } from '../../../src-main/desktop/sandbox'

const { app, dialog } = vi.hoisted(() => ({ app: {}, dialog: {} }))
vi.mock('electron', () => ({ app, dialog }))

let profile
beforeEach(() => {
  profile = fs.mkdtempSync(join(tmpdir(), 'netout-profile-'))
  Object.assign(app, { getPath: () => profile, isPackaged: true })
  return () => {
    vi.unstubAllEnvs()
    fs.rmSync(profile, { recursive: true })
  }
})

test('lost work is offered though its process id now belongs to another program', () => {
  const folder = join(profile, 'recovery', `${process.ppid}-abcdef`)
  fs.mkdirSync(folder, { recursive: true })
  fs.writeFileSync(join(folder, 'unsaved.netout'), '')
  expect(new RecoveryFolders().orphan?.path).toBe(join(folder, 'unsaved.netout'))
})

test.each([
  ['work.netout', 'netout'],
  ['wave 2.1 communities.csv', 'csv'],
  ['figure.png', 'png'],
])('the save dialog for %s has a filter, which gives a retyped name .%s', async (name, ending) => {
  dialog.showSaveDialog = vi.fn(async () => ({ canceled: true }))
  await chooseDestination(null, name)
  expect(dialog.showSaveDialog.mock.calls[0][1].filters).toMatchObject([{ extensions: [ending] }])
})

test('an AppImage runs without its sandbox only once the user has agreed', async () => {
  async function start(switches, answer) {
    app.commandLine = { hasSwitch: (name) => switches.includes(name) }
    dialog.showMessageBox = vi.fn(async ({ buttons }) => ({
      response: buttons.findIndex((label) => label.startsWith(answer)),
    }))
    return { starts: await mayStart(), asked: dialog.showMessageBox.mock.calls.length > 0 }
  }
  vi.stubEnv('APPIMAGE', 'Netout.AppImage')
  expect(await start([], 'Quit')).toEqual({ starts: true, asked: false })
  expect(await start(['no-sandbox'], 'Quit')).toEqual({ starts: false, asked: true })
  expect(await start(['no-sandbox'], 'Run')).toEqual({ starts: true, asked: true })
  expect(await start(['no-sandbox'], 'Quit')).toEqual({ starts: true, asked: false })
})
