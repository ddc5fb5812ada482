import { readFileSync, writeFileSync } from 'node:fs'
import { expect, sharedData, test } from './support'
import { button, importDialog, region } from './support/window'

/** Published counts, or those of Python's csv module. `pick` answers “which network?”. */
const FOLDERS = [
  { folder: 'lawyers', nodes: 71, edges: 726 },
  { folder: 'human70', mayAsk: true, nodes: 70, edges: 1165 },
  { folder: 'fly', mayAsk: true, nodes: 3013, edges: 96_491 },
  { folder: 'lastfm', nodes: 7624, edges: 27_806 },
  { folder: 'lastfm-masked', nodes: 7624, edges: 80_615 },
  { folder: 'campus', pick: 'Reed98.mat', nodes: 962, edges: 18_812 },
  { folder: 'mice', pick: 'sub-54790_ses-1_dti.edgelist', nodes: 332, edges: 38_032 },
  { folder: 'facebook', nodes: 22_470, edges: 170_823 },
  { folder: 'github', nodes: 37_700, edges: 289_003 },
]

function writeFile(name, lines) {
  const path = test.info().outputPath(name)
  writeFileSync(path, lines.join('\n'))
  return path
}

const withCommas = (count) => Number(count).toLocaleString('en-US')

function expectCounts(page, nodes, edges, what?) {
  const [n, m] = [nodes, edges].map(withCommas)
  return expect(region(page, 'Data'), what).toContainText(`Nodes${n}Edges${m}Isolated`)
}

const confirm = (page) => button(importDialog(page), /^Open$/).click()

/** Opens the files as guessed, whether or not the preview asks first. */
async function acceptGuesses(page, nodes) {
  const opened = region(page, 'Data').filter({ hasText: `Nodes${withCommas(nodes)}Edges` })
  await expect(importDialog(page).or(opened)).toBeVisible()
  if (await importDialog(page).isVisible()) await confirm(page)
}

test('every data set opens from its dropped folder @data @browser', async ({ page, dropFiles }) => {
  for (const { folder, pick, mayAsk, nodes, edges } of FOLDERS) {
    await dropFiles([sharedData(folder)])
    if (pick) {
      await expect(importDialog(page)).toContainText('Which one should be opened?')
      await page.getByLabel('Network to open').selectOption(`${folder}/${pick}`)
      await confirm(page)
    }
    if (mayAsk) await acceptGuesses(page, nodes)
    await expectCounts(page, nodes, edges, folder)
  }
  await page.getByLabel('Covariate', { exact: true }).selectOption('feature_count')
  await expect(page.getByLabel('Cut at')).toHaveValue('18')
  await expect(region(page, 'Net out')).toContainText('the cuts of Mu et al.')
})

test('a folder can be chosen in a dialog @data @browser', async ({ page, openFiles }) => {
  await openFiles([sharedData('lawyers')], () => button(page, 'Open folder').click())
  await expectCounts(page, 71, 726)
})

test('every sample format opens by drop @data', async ({ page, dropFiles }) => {
  const samples = readFileSync(sharedData('formats/expected.tsv'), 'utf8').trim().split('\n')
  for (const [file, nodes, edges] of samples.slice(1).map((line) => line.split('\t'))) {
    await dropFiles([sharedData('formats', file)])
    await test.step(file, () => acceptGuesses(page, nodes))
    await expectCounts(page, nodes, edges, file)
    await button(page, 'Close data').click()
    await expect(region(page, 'Data')).toBeHidden()
  }
})

test('a doubtful file is asked about and corrected, and its rows add up @browser', async ({
  page,
  dropFiles,
}) => {
  const pairs = ['1 2', '2 1', '1 2', '2 3', '3 3', '3 4']
  await dropFiles([
    writeFile(
      'contacts.txt',
      pairs.map((pair, i) => `${1_600_000_000 + 20 * i} 7 ${pair}`),
    ),
  ])
  const dialog = importDialog(page)
  await expect(dialog.getByRole('note').first()).toBeVisible()
  await dialog.getByLabel('Weight').selectOption('None')
  await dialog.getByLabel('Target').selectOption({ index: 3 })
  await dialog.getByLabel('Source').selectOption({ index: 2 })
  await confirm(page)
  await expectCounts(page, 4, 3)
  await expect(region(page, 'Import report').getByRole('row')).toHaveText([
    /Rows read\s*6/,
    /Repeats merged\s*−1/,
    /directions merged\s*−1/,
    /Loops dropped\s*−1/,
    /Edges kept\s*3/,
  ])
})

test('0 can be made Caltech’s missing value after it is open @data', async ({
  page,
  dropFiles,
}) => {
  const path = sharedData('campus/Caltech36.gml')
  const unknown = readFileSync(path, 'utf8').match(/\bdorm 0\b/g).length
  await dropFiles([path])
  const missing = page.getByRole('row', { name: /^dorm/ }).getByRole('cell').nth(-2)
  await expect(missing).toHaveText('0')
  await button(page, 'Import settings…').click()
  await page.getByLabel('Missing values', { exact: true }).selectOption('listed')
  await page.getByLabel('Missing values: codes').fill('0')
  await confirm(page)
  await expect(missing).toHaveText(String(unknown))
})

test('a bad file keeps what was loaded, and its error leads to its settings @browser', async ({
  page,
  dropFiles,
}) => {
  await dropFiles([writeFile('good.csv', ['source,target', 'a,b', 'b,c'])])
  await expectCounts(page, 3, 2)

  await dropFiles([writeFile('empty.csv', [])])
  await expect(importDialog(page).getByRole('alert')).toContainText('empty.csv')
  await expect(button(importDialog(page), /^Open$/)).toBeDisabled()
  await page.keyboard.press('Escape')
  await expect(importDialog(page)).toBeHidden()

  // The fault lies beyond what a preview reads.
  const edges = Array.from({ length: 30_000 }, (_, i) => `edge [ source 0 target ${i % 2} ]`)
  await dropFiles([
    writeFile('cut.gml', ['graph [ node [ id 0 ] node [ id 1 ]', ...edges, 'edge [ sou']),
  ])
  await button(page, 'Replace').click()
  await expect(page.getByRole('alert')).toContainText('cut.gml')
  await button(page.getByRole('alert'), 'Import settings').click()
  await expect(importDialog(page)).toContainText('cut.gml')
  await button(importDialog(page), 'Cancel').click()
  await expectCounts(page, 3, 2)
})
