// The window and the command give one result from the same files and settings.
import { execSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { expect, netout, requireData, sharedData, test } from './support'
import { writeCliques } from './support/project'
import { ANALYSIS, button, region, showView } from './support/window'

function write(name, text) {
  const path = test.info().outputPath(name)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
  return path
}

/** Copies the newest run's command, and gives the table that it writes when run in `folder`. */
async function pasteCommand(page, folder) {
  await showView(page, 'Runs')
  const card = page.getByRole('list', { name: 'Run history' }).getByRole('listitem').first()
  await button(card, 'Copy as command').click()
  const shell = process.platform === 'win32' ? 'powershell' : 'sh'
  mkdirSync(folder, { recursive: true })
  execSync(await card.locator('code').textContent(), { cwd: folder, shell, stdio: 'pipe' })
  return readFileSync(`${folder}/communities.csv`, 'utf8')
}

/** Only the desktop app knows where the files are. */
const isDesktop = () => test.info().project.name === 'electron'
const folderToPasteIn = () => test.info().outputPath(isDesktop() ? 'elsewhere' : '')

test('a copied command repeats its run as pasted', async ({ page, openFiles, saveNext }) => {
  const rows = [...'ab'].flatMap((side) =>
    [...Array(12).keys()].map((i) => `${side}${i},${i % 2}\n`),
  )
  const table = write("Zoë's people.csv", `id,R&D $1\n${rows.join('')}`)
  await openFiles([writeCliques(), table])
  await button(page, 'Net out R&D $1').click()
  await expect(region(page, 'Finding')).toBeVisible(ANALYSIS)
  await button(page, 'Export…').click()
  const exported = await saveNext(() => button(page, /^Export$/).click())
  expect(await pasteCommand(page, folderToPasteIn())).toBe(readFileSync(exported, 'utf8'))
})

test('a project’s run is repeated from the project', async ({ page, openFiles }) => {
  await openFiles([write('old work.netout', readFileSync('tests/fixtures/version-1.netout'))])
  expect(await pasteCommand(page, folderToPasteIn())).toMatch(/^Zoë,[12],/m)
})

test('a cohort is read with the settings chosen for it', async ({ page, host }) => {
  // Of 190 pairs only 90 are positive, so the stronger half must take in negative ones. No two tie.
  const size = (i, j) => (20 * Math.max(i, j) + Math.min(i, j)) / 500
  const entry = (i, j) => (i === j ? 1 : (i % 2 === j % 2 ? 1 : -1) * size(i, j))
  const range = [...Array(20).keys()]
  const matrix = range.map((i) => range.map((j) => entry(i, j)).join(',')).join('\n')
  const files = ['sub-1.csv', 'sub-2.csv'].map((name) => write(name, matrix))
  await page.getByRole('radio', { name: 'Cohort' }).click()
  await host.choose(files, () => button(page, /stack of matrices/).click())
  await expect(region(page, 'Networks')).toContainText('2 networks')
  await page.getByLabel('Negative values').selectOption('Count by size')
  await expect(button(page, 'Run batch')).toBeEnabled()
  await page.getByLabel('Pairs to keep').selectOption('Strongest 50%')
  const results = dirname(write('results/.keep', ''))
  const run = () => button(page, 'Run batch').click()
  await (isDesktop() ? host.choose([results], run) : run())
  await expect(page.getByText('2 networks analysed')).toBeVisible(ANALYSIS)

  if (isDesktop()) {
    const flags = ['--negative', 'absolute', '--strongest', '50%', '--out', results, '--json']
    const { networks } = JSON.parse(netout('batch', ...files, ...flags).stdout)
    expect(networks).toMatchObject(Array(2).fill({ edges: 95, resumed: true }))
  }
  await button(page, 'sub-2.csv').click()
  await expect(region(page, 'Data')).toContainText(/Edges\s*95/)
})

test.describe(() => {
  requireData()

  test('the first release’s Caltech project opens with its runs and names', async ({
    page,
    openFiles,
  }) => {
    await openFiles([sharedData('projects', 'caltech-version-1.netout')])
    await showView(page, 'Runs')
    const runs = page.getByRole('list', { name: 'Run history' }).getByRole('listitem')
    await expect(runs).toContainText(['4 communities', '6 communities'])
    await button(runs.last(), 'Show').click()
    await showView(page, 'Communities')
    await expect(page.getByLabel('Name of community 2')).toHaveValue('Second-years')
  })
})
