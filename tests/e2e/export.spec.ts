import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, netout, test } from './support'
import { madeOnce } from './support/made-once'
import { ANALYSIS, button, region } from './support/window'

const SCHOOL = ['analyze', '--example', 'school']
const FORMATS = [
  [/^CSV/, 'csv', 'id,community,confidence,reason\n'],
  [/^TSV/, 'tsv', 'id\tcommunity\t'],
  [/^Excel/, 'xlsx', 'xl/worksheets/sheet1.xml'],
  [/^GraphML/, 'graphml', '<edge source='],
  [/^GEXF/, 'gexf', '<attvalue for='],
  [/^Report/, 'html', '<h2>Methods</h2>'],
  [/^Figure/, 'svg', '<circle'],
] as const

function exportByCommand(folder) {
  const out = (name) => ['--out', join(folder, name)]
  const outs = FORMATS.flatMap(([, ending]) => out(`all.${ending}`))
  expect(netout(...SCHOOL, ...outs).status).toBe(0)
  const extras = ['columns', 'before', 'embedding', 'layout'].map((extra) => `--with-${extra}`)
  netout(...SCHOOL, ...out('full.csv'), ...extras, '--raw-ids', '--excel-locale=de-DE')
}

test('each export from the window is the same file as the command’s', async ({
  page,
  saveNext,
}) => {
  test.setTimeout(240_000)
  const folder = madeOnce('exports-by-command', exportByCommand)
  const expected = (name) => join(folder, name)
  await button(page, /school/i)
    .first()
    .click()
  await expect(region(page, 'Finding')).toBeVisible(ANALYSIS)

  const dialog = page.getByRole('dialog', { name: 'Export' })
  async function exportAs(name, ticks = [], choices = {}) {
    await button(page, 'Export…').click()
    await dialog.getByRole('radio', { name }).check()
    for (const tick of ticks) await dialog.getByRole('checkbox', { name: tick }).check()
    for (const [label, value] of Object.entries(choices)) {
      await dialog.getByLabel(label, { exact: true }).selectOption(value)
    }
    return readFileSync(await saveNext(() => button(dialog, 'Export').click()))
  }

  for (const [name, ending, mark] of FORMATS) {
    const bytes = await exportAs(name)
    expect(bytes.includes(mark), ending).toBe(true)
    expect(bytes.equals(readFileSync(expected(`all.${ending}`))), ending).toBe(true)
  }

  const full = await exportAs(
    /^CSV/,
    ['original columns', 'before', 'embedding', 'in the drawing', 'for Excel', 'raw ids'],
    { 'Your Excel expects': 'comma' },
  )
  expect(full.toString().split('\n')[0]).toMatch(
    /^\ufeffid;.*;before;.*club.*;netted_1.*;layout_x;layout_y;before_x;before_y$/,
  )
  expect(full.equals(readFileSync(expected('full.csv')))).toBe(true)
})
