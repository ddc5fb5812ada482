import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, netout, sharedData, test } from './support'
import { madeOnce } from './support/made-once'
import { ANALYSIS, button, expectPainted, region, showView } from './support/window'

const FACEBOOK = ['edges.csv', 'features.json', 'target.csv'].map((name) =>
  sharedData('facebook', `musae_facebook_${name}`),
)

function writeFile(name, lines) {
  const path = test.info().outputPath(name)
  writeFileSync(path, lines.join('\n'))
  return path
}

async function openFacebook(page, openFiles) {
  test.setTimeout(400_000)
  await openFiles(FACEBOOK)
  await expect(region(page, 'Data')).toContainText('22,470', ANALYSIS)
  await page.getByLabel('Covariate', { exact: true }).selectOption('feature_count')
  await page.getByRole('radio', { name: 'Cut points' }).click()
  await page.getByLabel('Cut at').fill('15')
  await expect(page.getByRole('list', { name: 'Levels' })).toContainText('≥ 15')
  await button(page, 'Advanced').click()
  await page.getByLabel('Method', { exact: true }).selectOption('algorithm-2')
}

function facebookByCommand() {
  const folder = madeOnce('facebook-by-command', (draft) => {
    const [edges, features, target] = FACEBOOK
    const files = [edges, '--nodes', features, '--nodes', target, '--out', join(draft, 'table.csv')]
    const settings =
      '--net-out feature_count --bins feature_count=15 --method algorithm-2 --seed 7 --truth page_type --json'
    const { status, stdout, stderr } = netout('analyze', ...files, ...settings.split(' '))
    expect(status, stderr).toBe(0)
    writeFileSync(join(draft, 'result.json'), stdout)
  })
  const { communities, ari } = JSON.parse(readFileSync(join(folder, 'result.json'), 'utf8'))
  return { table: readFileSync(join(folder, 'table.csv')), communities, ari }
}

test('Facebook goes from files to the same export as the command’s @data @motion', async ({
  page,
  openFiles,
  saveNext,
}) => {
  await openFacebook(page, openFiles)
  await page.getByLabel('Seed').fill('7')
  await button(page, 'Find communities').click()
  await expect(region(page, 'Finding')).toContainText('feature_count', ANALYSIS)
  await expectPainted(page.getByRole('figure', { name: /^The network/ }))

  await showView(page, 'Embedding')
  await page.getByLabel('Colour by').selectOption('page_type')
  await expect(page.getByRole('figure')).toContainText('All 22,470 analysed nodes')
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('politician')
  await expectPainted(page.getByRole('figure'))

  await showView(page, 'Network')
  await expect(page.getByRole('figure')).toContainText('Showing all 22,470 nodes', ANALYSIS)
  await expectPainted(page.getByRole('figure'))

  await button(page, 'Export…').click()
  const exported = await saveNext(() => button(page, /^Export$/).click())
  await expect(page.getByRole('status')).toContainText('Exported 22,470 nodes')

  const { table, communities, ari } = facebookByCommand()
  expect(readFileSync(exported).equals(table)).toBe(true)

  await showView(page, 'Finding')
  await expect(region(page, 'Finding')).toContainText(`${communities} communities`)
  await page.getByLabel('Compare with').selectOption('page_type')
  await expect(page.getByRole('row', { name: /^After/ })).toContainText(Math.abs(ari).toFixed(3))
})

test('Cancel keeps the data and the settings @data', async ({ page, openFiles }) => {
  await openFacebook(page, openFiles)
  await page.getByLabel('Scree length').fill('200')
  await button(page, 'Find communities').click()
  await expect(page.getByRole('progressbar')).toBeVisible()
  await button(page, 'Cancel').click()
  await expect(page.getByRole('status')).toContainText('Cancelled')
  await expect(button(page, 'Export…')).toBeDisabled()
  await expect(page.getByLabel('Cut at')).toHaveValue('15')

  // Only an engine that still holds the data can answer these.
  await page.getByLabel('Covariate', { exact: true }).selectOption('page_type')
  await expect(page.getByRole('list', { name: 'Levels' })).toContainText('government6,880')
  await page.getByLabel('Covariate', { exact: true }).selectOption('page_name')
  await expect(region(page, 'Net out')).toContainText('nearly one per node')
  await expect(button(page, 'Find communities')).toBeDisabled()
})

test('one click runs a simulated example, and its result survives a reload @motion', async ({
  page,
}) => {
  await button(page, /^School/).click()
  await expect(region(page, 'Finding')).toContainText('Netting out grade reveals', ANALYSIS)
  await expect(page.getByRole('banner')).toContainText('Simulated')
  await page.getByLabel('Method', { exact: true }).selectOption('algorithm-2')
  await button(page, 'Find communities').click()
  await expect(region(page, 'Covariate effect')).toContainText(/= 0\.\d+/)

  await showView(page, 'Model')
  await expect(page.getByRole('figure')).toHaveCount(5)
  for (const figure of await page.getByRole('figure').all()) await expectPainted(figure)

  await page.reload()
  await expect(region(page, 'Finding')).toContainText('Netting out grade reveals')
  await expect(page.getByLabel('Covariate', { exact: true })).toHaveValue('grade')
})

test('a dropped network takes a node table, and a bad file loses neither', async ({
  page,
  openFiles,
  dropFiles,
}) => {
  await dropFiles([writeFile('friends.csv', ['source,target', 'a,b', 'b,c', 'c,a', 'c,d'])])
  await expect(page.getByRole('main')).toContainText('no attributes yet')
  const table = writeFile('people.csv', ['id,<b>team</b>', 'a,red', 'b,red', 'c,blue', 'd,'])
  await openFiles([table], () => button(page, 'Add node table').click())
  const column = page.getByRole('row', { name: /^<b>team<\/b> .* 2 1/ })
  await expect(column).toBeVisible()

  await openFiles([writeFile('broken.csv', ['source,target', 'a,b', '"c,d', 'd,e'])])
  await expect(page.getByRole('alert')).toContainText('broken.csv, line 3')
  await expect(column).toBeVisible()
})
