import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { nestedNetwork } from '../support/nested'
import { expect, netout, test } from './support'
import { expectAccessible } from './support/axe'
import { ANALYSIS, button, region, showView } from './support/window'

function writeNested(info) {
  const { edges, z, wing, team } = nestedNetwork()
  mkdirSync(info.outputDir, { recursive: true })
  const write = (name, rows) => {
    writeFileSync(info.outputPath(name), rows.join('\n'))
    return info.outputPath(name)
  }
  const nodes = z.map((level, i) => [i, `h${level}`, `w${wing[i]}`, `t${team[i]}`])
  return [
    write('edges.csv', ['source,target', ...edges]),
    write('nodes.csv', ['id,hall,wing,team', ...nodes]),
  ]
}

test('one control moves every view and export between 4 groups and their 16 parts', async ({
  page,
  dropFiles,
  saveNext,
}, info) => {
  const [edges, nodes] = writeNested(info)
  await dropFiles([edges, nodes])
  await button(page, 'Net out hall').click()
  const control = page.getByRole('radiogroup', { name: 'Scale' })
  await expect(control.getByRole('radio', { name: /best supported/ })).toBeChecked(ANALYSIS)
  async function showScale(count) {
    const choice = control.getByRole('radio', { name: new RegExp(`^${count} communities`) })
    await choice.click()
    await expect(choice).toBeChecked()
  }

  await showScale(4)
  await expect(region(page, 'Finding')).toContainText(/^\D*4 communities.*wing fits best/)
  await showScale(16)
  await expect(region(page, 'Finding')).toContainText(/^\D*16 communities.*team fits best/)
  await expectAccessible(page)

  await showView(page, 'Communities')
  const list = region(page, 'Communities')
  const firstName = list.getByLabel('Name of community 1', { exact: true })
  await expect(list.getByLabel('Name of community')).toHaveCount(16)
  await expect(list.getByRole('columnheader', { name: 'Stability' })).toBeVisible()
  await firstName.fill('Red team')
  await firstName.press('Enter')
  await button(page, 'Inspect community 16').click()
  await expect(button(page, 'Clear the selection')).toBeVisible()
  await showScale(4)
  await expect(list.getByLabel('Name of community')).toHaveCount(4)
  await expect(firstName).toHaveValue('')
  await expect(button(page, 'Clear the selection')).toBeHidden()
  await showScale(16)
  await expect(firstName).toHaveValue('Red team')

  await button(page, 'Accept all names').click()
  await expect(list.getByLabel('Name of community 2', { exact: true })).toHaveValue(
    /^(team )?t\d+$/,
  )
  await expect(firstName).toHaveValue('Red team')
  await expectAccessible(page)
  await button(page, 'Fold into families').click()
  await expect(list.getByRole('row')).toHaveCount(1 + 4)

  await showScale(4)
  await button(page, 'Export…').click()
  await page.getByLabel('Add the communities at every scale').check()
  const table = readFileSync(await saveNext(() => button(page, /^Export$/).click()), 'utf8')

  const counts = (await control.getByRole('radio').allInnerTexts()).map((text) => parseInt(text))
  const out = info.outputPath('command.csv')
  const scale = String(counts.indexOf(4) + 1)
  const { stdout } = netout(
    'analyze',
    edges,
    '--nodes',
    nodes,
    '--net-out',
    'hall',
    '--scale',
    scale,
    '--with-scales',
    '--out',
    out,
    '--json',
  )
  expect(JSON.parse(stdout)).toMatchObject({ communities: 4, scales: counts, evidence: 'strong' })
  expect(readFileSync(out, 'utf8')).toBe(table)
})
