import { COMMANDS, type Command, type ViewName } from '@core/api/commands'
import { onScopeDispose } from 'vue'
import { useData } from '../state/data'
import { useTheme } from '../design/theme'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'
import { useExportDialog } from '../export/store'
import { useRuns } from '../state/runs'
import { useSettings } from '../state/settings'
import { useViews } from '../state/views'
import { useActions } from '../state/actions'

const TEXT_FIELDS = 'textarea, input:not([type=checkbox], [type=radio], [type=range])'
const isTyping = () => document.activeElement?.matches(TEXT_FIELDS) ?? false

function commandFor(event: KeyboardEvent): Command | undefined {
  const held = navigator.userAgent.includes('Mac') ? event.metaKey : event.ctrlKey
  if (!held || event.altKey) return
  const pressed = `${event.shiftKey ? 'shift+' : ''}${event.key.toLowerCase()}`
  return (Object.keys(COMMANDS) as Command[]).find(
    (command) => COMMANDS[command].keys.toLowerCase() === pressed,
  )
}

/** Carries out what the host's menus and the keyboard ask for. */
export function useCommands(): void {
  const actions = useActions()
  const data = useData()
  const exportDialog = useExportDialog()
  const jobs = useJobs()
  const runs = useRuns()
  const settings = useSettings()
  const theme = useTheme()
  const views = useViews()

  function run() {
    const obstacle = data.dataset ? settings.obstacle : 'Open a network first.'
    if (obstacle) jobs.notice = obstacle
    else actions.run()
  }

  function showView(name: ViewName) {
    if (runs.current) views.tab = name
    else jobs.notice = 'The views show a result. Run an analysis first.'
  }

  const handlers: Partial<Record<Command, () => unknown>> = {
    open: () => actions.open(),
    'open-folder': () => actions.open('folder'),
    save: actions.save,
    'save-as': actions.saveAs,
    export: exportDialog.open,
    close: actions.close,
    undo: runs.undo,
    run,
    cancel: jobs.cancel,
    theme: theme.toggle,
  }

  function perform(command: Command) {
    if (command === 'undo' && isTyping()) return document.execCommand('undo')
    if (document.querySelector('dialog:modal')) return
    return command in handlers ? handlers[command]!() : showView(command as ViewName)
  }

  // A key handled here never reaches the native menu, so nothing happens twice.
  function onKey(event: KeyboardEvent) {
    const command = commandFor(event)
    if (!command || (command === 'undo' && isTyping())) return
    event.preventDefault()
    if (!event.repeat) perform(command)
  }

  window.addEventListener('keydown', onKey)
  onScopeDispose(() => window.removeEventListener('keydown', onKey))
  onScopeDispose(
    useHost().listen((event) => {
      if (event.type === 'files') actions.open({ chosen: event.files })
      else if (event.type === 'engine-stopped') actions.resume()
      else if (event.type === 'quitting') actions.quit()
      else if (event.type === 'command') perform(event.command)
    }),
  )
}
