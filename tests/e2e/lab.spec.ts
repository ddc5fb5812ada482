import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, netout, test } from './support'
import { expectAccessible } from './support/axe'
import { ANALYSIS, button, expectPainted, region, showView } from './support/window'

const showScreen = (page, name) => page.getByRole('radio', { name }).click()

test('a point of a map is simulated, a preset swept and cancelled, and a draw opened', async ({
  page,
}) => {
  await showScreen(page, 'Lab')
  const map = page.getByRole('figure', { name: 'Homogeneous, 2 blocks' })
  await expectPainted(page.getByRole('figure', { name: 'Rank one' }))
  await map.getByRole('slider').fill('0.05')
  await expect(map).toContainText('b = 0.05')
  await expect(map).toHaveAttribute('aria-busy', 'false')
  await page.getByLabel('Trials').fill('2')
  await map.getByRole('img').click()
  const results = region(page, 'Sweep results')
  await expect(results.getByRole('row')).toHaveCount(6, ANALYSIS)
  await expect(results.getByRole('row').last()).toContainText('1.000 ± 0.000')
  await expect(page.getByLabel('b, between')).toHaveValue('0.05')
  await expectAccessible(page)

  await page.getByLabel('The paper’s figures').selectOption('6a')
  await page.getByLabel('Trials').fill('500')
  await button(page, 'Run sweep').click()
  await expect(page.getByText(/trial \d+ of 500/)).toBeVisible()
  await button(page, 'Cancel').click()
  await expect(page.getByText(/^Cancelled/)).toBeVisible()

  await page.getByLabel('Effect β').fill('0.95')
  await expect(region(page, 'Chernoff ratio')).toContainText(
    'block 1 and block 1 at one level is 1.085',
  )
  await page.getByLabel('The paper’s figures').selectOption('4a')
  await expect(region(page, 'Chernoff ratio')).toContainText('1.1')
  await button(page, 'Open a draw').click()
  await expect(page.getByRole('tab', { name: 'Model' })).toBeVisible(ANALYSIS)
  await showView(page, 'Model')
  await expectPainted(
    page.getByRole('figure', { name: /^Chernoff ratio of the fitted model: 1\.[01]/ }),
  )
})

test('a batch goes past a bad file, plots its gains, resumes and opens a network @browser', async ({
  page,
  host,
}, info) => {
  const [study, results] = ['study', 'results'].map((name) => info.outputPath(name))
  mkdirSync(results)
  for (const seed of ['1', '2']) {
    netout('simulate', '--nodes', '300', '--seed', seed, '--out', join(study, `sub-${seed}`))
  }
  writeFileSync(join(study, 'broken.graphml'), '<graphml><graph>')

  await showScreen(page, 'Cohort')
  await host.choose([study], () => button(page, 'Choose a folder…').click())
  await expect(region(page, 'Networks')).toContainText('3 networks')
  await page.getByLabel('Study').selectOption('both')
  await page.getByLabel('First label').selectOption('covariate')
  await page.getByLabel('Second label').selectOption('block')
  const start = () => button(page, 'Run batch').click()
  await (host.inMain ? host.choose([results], start) : start())
  await expect(page.getByRole('heading', { name: '2 networks analysed, 1 failed' })).toBeVisible(
    ANALYSIS,
  )
  await expect(region(page, 'Summary')).toContainText('The XML stops')
  await expectPainted(page.getByRole('figure', { name: 'Gain over Algorithm 1' }))
  await expectAccessible(page)
  if (host.inMain) {
    expect(readFileSync(join(results, 'summary.csv'), 'utf8').split('\n')).toHaveLength(7)
  } else {
    expect(
      readFileSync(await host.save(() => button(page, 'Download the results').click()), 'latin1'),
    ).toContain('summary.csv')
  }

  await start()
  await expect(page.getByRole('heading', { name: /2 from an earlier batch/ })).toBeVisible(ANALYSIS)
  await button(page, /sub-2/).first().click()
  await expect(region(page, 'Finding')).toContainText('covariate', ANALYSIS)
})
