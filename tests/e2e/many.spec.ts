import { writeFileSync } from 'node:fs'
import { expect, test } from './support'
import { ANALYSIS, button, expectPainted, region, showView } from './support/window'

const [CLIQUES, SIZE] = [120, 12]

/** Cliques in a ring, each with one link to the next. */
function writeCliques(): string[] {
  const nodes = Array.from({ length: CLIQUES * SIZE }, (_, node) => node)
  const edges = nodes.flatMap((node) => {
    const first = node - (node % SIZE)
    const others = node === first ? [(node + SIZE) % nodes.length] : nodes.slice(first, node)
    return others.map((other) => `${node},${other}`)
  })
  const files = {
    'edges.csv': ['source,target', ...edges],
    'nodes.csv': ['id,side', ...nodes.map((node) => `${node},${node % 2 ? 'left' : 'right'}`)],
  }
  return Object.entries(files).map(([name, lines]) => {
    const path = test.info().outputPath(name)
    writeFileSync(path, lines.join('\n'))
    return path
  })
}

test('many communities are shown as distributions, and the last can be named', async ({
  page,
  openFiles,
}) => {
  await openFiles(writeCliques())
  await page.getByLabel('Covariate', { exact: true }).selectOption('side')
  await button(page, 'Find communities').click()
  await expect(region(page, 'Finding')).toContainText('120 communities', ANALYSIS)
  for (const name of [
    'The network',
    'Community sizes',
    'Mix of side',
    'Where the communities came from',
  ]) {
    await expectPainted(page.getByRole('figure', { name }))
  }

  await showView(page, 'Communities')
  await button(page, 'Next').click()
  await page.getByLabel('Name of community 120').fill('Last')
  await page.keyboard.press('Enter')
  await showView(page, 'Network')
  await expect(page.getByRole('figure')).toContainText('all 1,440 nodes')
  const legend = page.getByRole('list', { name: 'Legend' })
  await expect(legend.getByRole('button')).toHaveCount(25)
  await expect(legend.getByRole('button').last()).toHaveText('Last')
  await showView(page, 'Communities')
  await button(page, 'Next').click()
  await expect(page.getByLabel('Name of community 120')).toHaveValue('Last')
})
