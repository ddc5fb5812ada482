import { expect, test } from 'vitest'
import { outcomeTable } from '@core/wording/outcome-table'
import { parseBinning } from '../../../src-renderer/state/covariate'

/** The cells of one community whose values run from `base` to `base` + 6. */
function cellsAround(base) {
  const community = {
    community: 1,
    n: 1200,
    min: base,
    quartiles: [base + 1, base + 2, base + 4],
    max: base + 6,
    mean: base + 2.4321,
    adjustedMean: base + 2.1234,
    sd: 1.23456,
  }
  return outcomeTable({ kind: 'numeric', communities: [community] }, true).rows[0].cells
}

test.each([
  [0, ['2.432', '2.123', '1.235', '2', '1 to 4']],
  [2003, ['2005.43', '2005.12', '1.235', '2005', '2004 to 2007']],
  [-50_000, ['−49,997.57', '−49,997.88', '1.235', '−49,998', '−49,999 to −49,996']],
])('an outcome’s table tells apart means near %d', (base, cells) => {
  expect(cellsAround(base)).toEqual(['1,200', ...cells])
})

test('a cut typed with a thousands comma is not taken for two cuts', () => {
  const parse = (cuts) => parseBinning({ column: 'pay', mode: 'cuts', cuts, quantiles: '2' })
  expect(parse('500, 1,000,000').error).toContain('Write 1,000,000 without commas')
  expect(parse('200,400, 10000').value.cuts).toEqual([200, 400, 10_000])
})
