import type { commandRequests } from '@core/api/requests/command'
import { usageError } from '@core/base/errors'
import { commandLine, keptColumnIn, optionsOnShow } from '@core/wording/command'
import type { Handlers } from '../handler'
import { commandProgram } from '../program'
import { whereaboutsOf } from '../whereabouts'

export const commandHandlers: Handlers<typeof commandRequests> = {
  command({ runId, shell, withPaths }, session) {
    const { name, report, otherNetworks } = session.requireDataset()
    const options = optionsOnShow(session.requireRun(runId).summary)
    const second = otherNetworks?.find((network) => network.name === options.netOutLinks)
    const inputs = [...(report.origins ?? []), ...(second ? [second] : [])]
    const isLocated = inputs.every(whereaboutsOf)
    const program = commandProgram()

    const { projectFile } = session
    const kept = keptColumnIn(report, options)
    // An older save could lack the column, or have other communities under its name.
    if (kept && (!projectFile || session.hasUnsavedWork())) {
      throw usageError(
        `Save the project first: the command reads ${kept} from it.`,
        'Then copy it again.',
      )
    }
    // The files that a project was made from may be on another machine.
    if (projectFile && (kept || !isLocated)) {
      const project = withPaths ? session.files.pathOf(projectFile) : projectFile.name
      const line = commandLine({ name: project, report: {} }, options, shell, project, program)
      return { line, needsFolder: !withPaths, needsSaving: session.hasUnsavedWork() }
    }

    const pathOf = (input: object) => (withPaths ? whereaboutsOf(input) : undefined)
    const origins = report.origins?.map((each) => ({ ...each, file: pathOf(each) ?? each.file }))
    const netOutLinks = second && (pathOf(second) ?? second.name)
    const data = { name, report: { ...report, origins } }
    const line = commandLine(data, { ...options, netOutLinks }, shell, undefined, program)
    return { line, needsFolder: !inputs.every(pathOf), needsSaving: false }
  },
}
