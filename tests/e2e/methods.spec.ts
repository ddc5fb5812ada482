import { expect, sharedData, test } from './support'
import { openAnalysedSchool } from './support/school'
import { ANALYSIS, button, expectPainted, region, showView } from './support/window'

const CALTECH = sharedData('campus/Caltech36.gml')

const choose = (page, label, value) => page.getByLabel(label, { exact: true }).selectOption(value)
const run = (page) => button(page, 'Find communities').click()

test('picking only dorm on Caltech gives an effect, a reason and matrices @data', async ({
  page,
  openFiles,
}) => {
  await openFiles([CALTECH])
  await choose(page, 'Covariate', 'dorm')
  await run(page)
  const finding = region(page, 'Finding')
  await expect(finding).toContainText('Netting out dorm reveals', ANALYSIS)
  await expect(finding).toContainText(/[\d.]+ times likelier \(95% interval [\d.]+ to [\d.]+\)/)
  await expect(finding).toContainText('Degree-corrected, chosen automatically')
  await expectPainted(page.getByRole('figure', { name: /^The network/ }))

  await showView(page, 'Model')
  await expectPainted(page.getByRole('figure', { name: 'Links between levels of dorm' }))
  await expectPainted(page.getByRole('figure', { name: 'Links between communities' }))
})

test('the school’s clubs differ in wellbeing, and netting them out too leaves nothing', async ({
  page,
}) => {
  await button(page, /^School/).click()
  await expect(region(page, 'Finding')).toContainText('reveals 3 communities', ANALYSIS)
  await choose(page, 'Outcome', 'wellbeing')
  await run(page)
  const outcome = region(page, 'Outcome test')
  await expect(outcome).toContainText(
    'The communities differ in mean wellbeing, allowing for grade',
    ANALYSIS,
  )
  await expect(outcome).toContainText('otherwise exchangeable')
  await expect(outcome.getByRole('rowheader')).toHaveCount(3)

  await button(page, 'Add another covariate').click()
  await choose(page, 'Covariate 2', 'club')
  await run(page)
  await expect(region(page, 'Finding')).toContainText(
    'No community structure is left once grade and club are netted out',
    ANALYSIS,
  )
  await expect(region(page, 'Covariate effect')).toContainText(/Same grade.*Same club/)
  await expect(region(page, 'Finding')).toContainText('wellbeing cannot be compared')

  await page.reload()
  await expect(page.getByLabel('Covariate 2')).toHaveValue('club')
  await expect(page.getByLabel('Outcome', { exact: true })).toHaveValue('wellbeing')
})

test('every view draws an embedding of one dimension, and a run with no covariate', async ({
  page,
  dropFiles,
}) => {
  async function expectViews(headline) {
    await showView(page, 'Finding')
    await run(page)
    await expect(region(page, 'Finding')).toContainText(headline, ANALYSIS)
    for (const view of ['Finding', 'Network', 'Embedding']) {
      await showView(page, view)
      await expect(page.getByRole('figure')).toHaveCount(1)
      await expectPainted(page.getByRole('figure'))
    }
  }
  await openAnalysedSchool(page, dropFiles)
  await choose(page, 'Covariate', '')
  await expectViews('The network divides into')

  await choose(page, 'Method', 'algorithm-1')
  await button(page, 'Advanced').click()
  await page.getByLabel('First dimension').fill('1')
  await page.getByRole('textbox', { name: 'Communities' }).fill('2')
  await expectViews('The network divides into 2 ')
  await expect(page.getByLabel('Y', { exact: true }).locator(':checked')).toHaveText('Degree')
})

test('Leiden takes no count, and claims to net nothing out', async ({ page, dropFiles }) => {
  await openAnalysedSchool(page, dropFiles)
  await button(page, 'Advanced').click()
  const count = page.getByRole('textbox', { name: 'Communities' })
  await expect(count).toBeVisible()
  await choose(page, 'Method', 'leiden')
  await expect(count).toBeHidden()
  await run(page)
  await expect(region(page, 'Finding')).toContainText('with nothing netted out', ANALYSIS)
  await expect(page.getByRole('figure')).toHaveCount(1)
  await expectPainted(page.getByRole('figure'))
})

test('an outcome’s codes can be categories, and one for “unknown” is warned of @data', async ({
  page,
  dropFiles,
}) => {
  await dropFiles([CALTECH])
  await page.getByLabel('Outcome', { exact: true }).selectOption('year')
  await page.getByRole('radio', { name: 'Categories' }).click()
  await button(page, 'Net out dorm').click()
  const outcome = region(page, 'Outcome test')
  await expect(outcome).toContainText('The communities differ in year, allowing', ANALYSIS)
  await expect(outcome).toContainText('Cramér’s V')
  await expect(outcome).toContainText('In year, 0 (114 nodes) was taken as a real value.')
})
