import type { ParsedInput } from '@core/api/requests'
import type { cohortRequests } from '@core/api/requests/cohort'
import { usageError } from '@core/base/errors'
import type { Job } from '@core/base/job'
import { runBatch } from '@core/cohort/batch'
import { cohortMembers, memberName, openMember } from '@core/cohort/members'
import { surveyCohort } from '@core/cohort/survey'
import { zipped } from '@core/export/zip'
import { addNetwork } from '@core/formats/other-network'
import type { Handlers } from '../handler'
import type { Session } from '../session'
import { noteWhereabouts } from '../whereabouts'
import { loadDataset, readAll, secondNetwork } from './data'

function membersOf(input: ParsedInput<'surveyCohort'>, session: Session, job: Job) {
  const [files, tables] = [readAll(session, input.files), readAll(session, input.tables)]
  const second = input.second && secondNetwork(session, input.second)
  return cohortMembers(files, tables, input.reading, second, job)
}

export const cohortHandlers: Handlers<typeof cohortRequests> = {
  surveyCohort: (input, session, job) =>
    surveyCohort(membersOf(input, session, job), job, input.reading),

  runCohort: (input, session, job) =>
    runBatch(
      membersOf(input, session, job),
      input.settings,
      input.reading,
      session.files.folder(input.folder),
      job,
    ),

  openMember(input, session, job) {
    const member = membersOf(input, session, job).find((each) => memberName(each) === input.name)
    if (!member) throw usageError(`${input.name} is no longer there.`, 'Choose the folder again.')
    const opened = openMember(member, job, input.reading)
    const dataset = member.second ? addNetwork(opened, member.second, job) : opened
    noteWhereabouts(dataset, [member.network, ...member.tables], member.second)
    return loadDataset(session, dataset)
  },

  zipFolder({ folder, file }, session) {
    const results = session.files.folder(folder)
    function* contents(name: string) {
      yield results.readText(name)
    }
    const tables = results.names().filter((name) => name.endsWith('.csv'))
    session.files.write(file, zipped(tables.map((name) => [name, contents(name)])))
    return null
  },
}
