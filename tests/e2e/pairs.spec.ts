import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { Random } from '../../src-core/base/random'
import { expect, netout, sharedData, test } from './support'
import { expectAccessible } from './support/axe'
import { openAnalysedSchool } from './support/school'
import { ANALYSIS, button, expectPainted, region, showView } from './support/window'

function write(name, rows) {
  mkdirSync(test.info().outputDir, { recursive: true })
  writeFileSync(test.info().outputPath(name), rows.join('\n'))
  return test.info().outputPath(name)
}

/** Every ordered pair of `count` nodes, each kept by its own `chance`. */
function draw(count, chance, seed = 1) {
  const random = new Random(seed)
  return Array.from({ length: count * count }, (_, i) => [Math.floor(i / count), i % count]).filter(
    ([u, v]) => u !== v && random.next() < chance(u, v),
  )
}

const nodeTable = (count, name, value) =>
  write('nodes.csv', [`id,${name}`, ...Array.from({ length: count }, (_, i) => [i, value(i)])])

const chosenIn = (page, label) => page.getByLabel(label, { exact: true }).locator(':checked')

test('a cortex goes from a dropped folder to distance netted out and exported @data', async ({
  page,
  dropFiles,
  saveNext,
}) => {
  const folder = sharedData('more/cortex-functional')
  await dropFiles([folder])
  await button(page, 'Net out distance in x, y, z').click()
  const finding = region(page, 'Finding')
  await expect(finding).toContainText('Links grow rarer with distance in x, y, z', ANALYSIS)
  await expect(finding).toContainText(/halves .*every .*system fits best/)
  await expect(chosenIn(page, 'Distance')).toHaveText('Distance in x, y, z')

  const curve = page.getByRole('figure', { name: 'Link rate against distance' })
  await expectPainted(curve)
  await expectAccessible(page)
  await button(curve, 'Save figure').click()
  const figure = await saveNext(() => page.getByRole('menuitem', { name: /SVG/ }).click())
  // The band is the one long, pale path.
  expect(readFileSync(figure, 'utf8')).toMatch(/^<svg[^]*<path d="[^"]{300,}"[^>]*opacity="0.2"/)

  for (const view of ['Network', 'Embedding', 'Communities', 'Nodes', 'Runs', 'Columns', 'Model']) {
    await showView(page, view)
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0)
    await expect(page.getByRole('main')).not.toContainText(/undefined|NaN|nothing netted out/)
  }
  await expectPainted(curve)

  await button(page, 'Export…').click()
  const table = await saveNext(() => button(page, /^Export$/).click())
  const out = test.info().outputPath('command.csv')
  const files = [`${folder}/edges.csv`, '--nodes', `${folder}/nodes.csv`]
  netout('analyze', ...files, '--net-out-distance', 'x,y,z', '--out', out)
  expect(readFileSync(table, 'utf8')).toBe(readFileSync(out, 'utf8'))
})

test('the villages’ languages appear, and their coordinates can be picked by hand @motion', async ({
  page,
}) => {
  await button(page, /^Villages/).click()
  await expect(region(page, 'Finding')).toContainText(/3 communities.*language fits best/, ANALYSIS)
  await showView(page, 'Columns')
  await page.getByLabel('Distance', { exact: true }).selectOption({ label: 'Straight line in…' })
  await expect(button(page, 'Find communities')).toBeDisabled()
  await page.getByLabel('First coordinate').selectOption('y_km')
  await expect(page.getByRole('checkbox', { name: 'difference in y_km' })).toBeChecked()
  await page.getByLabel('Method').selectOption('algorithm-2')
  await expect(page.getByRole('note')).toContainText('cannot net out a distance')
  await button(page, 'Use Automatic').click()
  await expect(button(page, 'Find communities')).toBeEnabled()
})

test('a dropped second network is netted out, and comes back with its project @browser', async ({
  page,
  dropFiles,
  saveNext,
}) => {
  // Families of 20 hide two clubs.
  const areKin = (u, v) => Math.floor(u / 20) === Math.floor(v / 20)
  const chance = (u, v) => Number(u < v) * (areKin(u, v) ? 6 : 1) * ((u + v) % 2 ? 0.04 : 0.16)
  const edges = write('friends.csv', ['source,target', ...draw(240, chance)])
  await dropFiles([edges, nodeTable(240, 'club', (i) => `c${i % 2}`)])
  await expect(button(page, 'Net out club')).toBeEnabled()
  await dropFiles([
    write('kin.csv', ['source,target', ...draw(240, (u, v) => Number(u < v && areKin(u, v)))]),
  ])
  await button(page, 'Add as second network').click()
  await button(page, 'Net out linked in kin.csv').click()
  const finding = region(page, 'Finding')
  await expect(finding).toContainText(
    /2 communities.*kin.csv makes a link [56]\.\d\d times.*club fits best/,
    ANALYSIS,
  )

  await button(page, 'Close data').click()
  const saved = await saveNext(() => button(page.getByRole('dialog'), /^Save/).click())
  await expect(page).toHaveTitle('Netout')
  await dropFiles([saved])
  await expect(chosenIn(page, 'Second network')).toHaveText('kin.csv')
})

test('direction is offered, and shows three groups that link in a cycle', async ({
  page,
  dropFiles,
}) => {
  // Without direction every pair is about as likely as any other to be linked.
  const chance = (u, v) => [0.27, 0.45, 0.05][(v - u + 300) % 3]
  const edges = write('edges.csv', ['source,target', ...draw(150, chance)])
  await dropFiles([edges, nodeTable(150, 'role', (i) => `r${i % 3}`)])
  await expect(page.getByRole('note')).toContainText('one way only')
  await button(page, 'Keep direction').click()
  await expect(chosenIn(page, 'Direction')).toContainText('Kept')
  await button(page, 'Find communities').click()
  await expect(region(page, 'Finding')).toContainText(/3 communities.*role fits best/, ANALYSIS)
  await showView(page, 'Network')
  await expect(page.getByRole('main')).toContainText('Arrows point')
})

test('where every pair is linked, the weights are turned on', async ({ page, dropFiles }) => {
  const random = new Random(2)
  const rows = draw(60, (u, v) => Number(u < v)).map(([u, v]) => [
    u,
    v,
    Math.exp(random.normal() + ((u + v) % 2 ? 0 : 2)),
  ])
  await dropFiles([
    write('edges.csv', ['source,target,weight', ...rows]),
    nodeTable(60, 'side', (i) => `s${i % 2}`),
  ])
  await expect(page.getByRole('note')).toContainText('structure is in the weights')
  await expect(page.getByRole('radio', { name: 'Automatic' })).toBeChecked()
  await button(page, 'Find communities').click()
  await expect(region(page, 'Finding')).toContainText(/2 communities.*side fits best/, ANALYSIS)
  await expect(page.getByRole('complementary', { name: 'Inspector' })).toContainText(
    /Weighted, (?!auto)/,
  )
})

test('a run that left the weights out offers them, with no flag to type', async ({
  page,
  dropFiles,
}) => {
  const rows = draw(40, (u, v) => Number(u < v)).map(([u, v]) => [u, v, (u + v) % 2 ? 1 : 9])
  await dropFiles([write('edges.csv', ['source,target,weight', ...rows])])
  await page.getByLabel('Edges', { exact: true }).selectOption('')
  await button(page, 'Find communities').click()
  await expect(region(page, 'Finding')).toContainText('No community structure', ANALYSIS)
  await expect(page.getByRole('main')).not.toContainText('--weight')
  await button(page, 'Run with the weights').click()
  await expect(region(page, 'Finding')).toContainText('divides into 2 communities', ANALYSIS)
})

test('a ticked measure can be read as ranges, and back', async ({ page, dropFiles }) => {
  await openAnalysedSchool(page, dropFiles)
  await showView(page, 'Columns')
  await page.getByRole('checkbox', { name: 'difference in wellbeing' }).check()
  await page.getByLabel('Read wellbeing as').selectOption('ranges')
  await expect(chosenIn(page, 'Covariate 2')).toHaveText('wellbeing')
  await expect(chosenIn(page, 'Distance')).toHaveText('None')
  await page.getByLabel('Read wellbeing as').selectOption('measure')
  await expect(page.getByLabel('Covariate 2')).toBeHidden()
  await button(page, 'Net out these 2 together').click()
  await expect(region(page, 'Finding')).toContainText(/the same grade.* in wellbeing/, ANALYSIS)
})

test('a cohort nets out a distance and a shared second network @browser', async ({
  host,
  page,
}, info) => {
  mkdirSync(info.outputPath('study'), { recursive: true })
  mkdirSync(info.outputPath('results'))
  const edges = (reach) => [
    'source,target',
    ...draw(80, (u, v) => Number(u < v) * 0.5 ** ((v - u) / reach), reach),
  ]
  write('study/sub-1.csv', edges(6))
  write('study/sub-2.csv', edges(9))
  await page.getByRole('radio', { name: 'Cohort' }).click()
  await host.choose([info.outputPath('study')], () => button(page, 'Choose a folder…').click())
  await host.choose([nodeTable(80, 'depth', (i) => i / 2)], () =>
    button(page, 'shared node table').click(),
  )
  await page.getByLabel('Distance').selectOption({ label: 'Straight line in…' })
  await page.getByLabel('First coordinate').selectOption('depth')
  await host.choose([write('tracts.csv', edges(20))], () =>
    button(page, 'shared second network').click(),
  )
  await expect(region(page, 'Networks')).toContainText('tracts.csv')
  const start = () => button(page, 'Run batch').click()
  await (host.inMain ? host.choose([info.outputPath('results')], start) : start())
  await expect(region(page, 'Summary')).toContainText(/sub-2.* in depth, .*tracts.csv/, ANALYSIS)
  await button(page, 'sub-2').click()
  await expect(region(page, 'Finding')).toContainText('Being linked in tracts.csv', ANALYSIS)
})
