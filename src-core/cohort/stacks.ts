// A file that holds a stack of matrices gives a cohort one member for each.
import { NetoutError } from '../base/errors'
import type { Job } from '../base/job'
import type { ImportSettings } from '../formats/plan'
import { previewFiles } from '../formats/preview'
import type { Member } from './members'

/** After this many single networks, the rest are not read just to see whether they are stacks. */
const MOST_SINGLES = 5

/** Leaves the members as they are if the settings choose a subject, or the mean. */
export function splitStacks(members: Member[], reading: ImportSettings, job: Job): Member[] {
  const given = [reading.network, ...(reading.files ?? []).map(({ settings }) => settings)]
  if (given.some((settings) => settings?.subject !== undefined)) return members
  let singles = 0
  return members.flatMap((member) => {
    const length = singles < MOST_SINGLES ? countSubjects(member, reading, job) : undefined
    if (length) return Array.from({ length }, (_, i) => ({ ...member, subject: i + 1 }))
    singles++
    return member
  })
}

function countSubjects({ network }: Member, reading: ImportSettings, job: Job) {
  try {
    return previewFiles({ network }, reading, job.silent())[0]?.subjects
  } catch (error) {
    // A bad file is reported when its turn comes.
    if (!(error instanceof NetoutError) || error.problem.kind === 'cancelled') throw error
    return undefined
  }
}
