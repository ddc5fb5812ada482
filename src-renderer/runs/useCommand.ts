import type { CopiedCommand } from '@core/api/requests/command'
import { toProblem } from '@core/base/errors'
import { SHELLS, type Shell } from '@core/wording/shells'
import { ref, shallowRef } from 'vue'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'
import { copyText } from './clipboard'

const lastShell = ref<Shell>(navigator.userAgent.includes('Windows') ? 'powershell' : 'posix')

/** The command of a run as it was last copied, and the shell that it was written for. */
export function useCommand(runId: () => number) {
  const host = useHost()
  const jobs = useJobs()
  const copied = shallowRef<{ command: CopiedCommand; shell: Shell } | null>(null)

  async function copy(shell = lastShell.value) {
    lastShell.value = shell
    try {
      const input = { runId: runId(), shell, withPaths: Boolean(host.desktop) }
      const command = await host.call('command', input)
      copied.value = { command, shell }
      jobs.notice = copyText(command.line)
        ? `Copied, for ${SHELLS[shell]}.`
        : 'Select the command to copy it.'
    } catch (error) {
      jobs.problem = toProblem(error)
    }
  }

  return { copied, copy }
}
