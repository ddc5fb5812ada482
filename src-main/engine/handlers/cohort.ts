import type { RequestInput } from '@core/api/requests'
import type { cohortRequests } from '@core/api/requests/cohort'
import type { FileRef } from '@core/api/requests/define'
import { usageError } from '@core/base/errors'
import type { Job } from '@core/base/job'
import { runBatch } from '@core/cohort/batch'
import { cohortMembers, memberName, openMember } from '@core/cohort/members'
import { surveyCohort } from '@core/cohort/survey'
import { zipped } from '@core/export/zip'
import { addNetwork } from '@core/formats/other-network'
import type { Handlers } from '../handler'
import type { Session } from '../session'
import { loadDataset, secondNetwork } from './data'

function membersOf(
  { files, tables, second }: RequestInput<'surveyCohort'>,
  session: Session,
  job: Job,
) {
  const read = (chosen: FileRef[]) => chosen.flatMap((file) => session.files.read(file))
  return cohortMembers(read(files), read(tables), {}, second && secondNetwork(session, second), job)
}

export const cohortHandlers: Handlers<typeof cohortRequests> = {
  surveyCohort: (input, session, job) => surveyCohort(membersOf(input, session, job), job),

  runCohort: (input, session, job) =>
    runBatch(
      membersOf(input, session, job),
      input.settings,
      {},
      session.files.folder(input.folder),
      job,
    ),

  openMember(input, session, job) {
    const member = membersOf(input, session, job).find((each) => memberName(each) === input.name)
    if (!member) throw usageError(`${input.name} is no longer there.`, 'Choose the folder again.')
    const opened = openMember(member, job)
    return loadDataset(session, member.second ? addNetwork(opened, member.second, job) : opened)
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
