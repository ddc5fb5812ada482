import { expect } from '@playwright/test'
import { join } from 'node:path'
import { netout } from './command'
import { madeOnce } from './made-once'
import { ANALYSIS, region } from './window'

/** The school with its usual run, from a project: for tests of what comes after a run. */
export async function openAnalysedSchool(page, dropFiles) {
  const projectIn = (folder) => join(folder, 'School.netout')
  const folder = madeOnce('analysed-school', (draft) => {
    const { status, stderr } = netout('analyze', '--example', 'school', '--out', projectIn(draft))
    expect(status, stderr).toBe(0)
  })
  await dropFiles([projectIn(folder)])
  await expect(region(page, 'Finding')).toContainText('reveals 3 communities', ANALYSIS)
}
