import { additiveCells, writeBlockModel } from '../support/graph-files'
import { expect, test } from './support'
import { expectFirstRunKept, startLongRun } from './support/long-run'
import { ANALYSIS, button, region, showView } from './support/window'

test('a reload mid-run stops that run and keeps the rest @browser', async ({ page }) => {
  await startLongRun(page)
  await page.reload()
  await expectFirstRunKept(page)
})

test('twenty cycles of open, run and close leave nothing behind in the page @motion', async ({
  page,
  dropFiles,
}, info) => {
  test.setTimeout(400_000)
  const probabilities = additiveCells({ within: 0.5, between: 0.05, beta: 0.3, levels: 2 })
  const { edges, nodes } = writeBlockModel(info.outputPath(), {
    nodes: 80,
    levels: 2,
    probabilities,
  })
  const devtools = await page.context().newCDPSession(page)

  async function repeat(cycles) {
    for (let cycle = 0; cycle < cycles; cycle++) {
      await dropFiles([edges, nodes])
      await button(page, 'Net out z').click()
      await region(page, 'Finding').waitFor(ANALYSIS)
      await showView(page, 'Network')
      await page.getByRole('figure').locator('canvas').first().waitFor()
      await button(page, 'Close data').click()
      await button(page, 'Don’t save').click()
      await button(page, /^School/).waitFor()
    }
  }

  async function measure() {
    await devtools.send('HeapProfiler.collectGarbage')
    const counters = await devtools.send('Memory.getDOMCounters')
    const { usedSize } = await devtools.send('Runtime.getHeapUsage')
    return { ...counters, megabytes: usedSize / 2 ** 20 }
  }

  // The first cycles load and compile code.
  await repeat(8)
  const early = await measure()
  await repeat(12)
  // A pending frame, or V8's background compiler, can hold the last cycle's views for a moment.
  await expect(async () => {
    const late = await measure()
    expect(late.nodes).toBeLessThan(early.nodes + 12)
    expect(late.jsEventListeners).toBeLessThan(early.jsEventListeners + 12)
    expect(late.megabytes).toBeLessThan(early.megabytes + 2)
  }).toPass({ timeout: 20_000 })
})
