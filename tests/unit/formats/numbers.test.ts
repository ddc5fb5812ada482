import { guessDecimal, parseNumber } from '@core/formats/numbers'
import { expect, test } from 'vitest'
import { open } from './sources'

function read(cells: string[], separator = ',') {
  const rows = cells.map((cell, i) => `n${i}${separator}"${cell}"`)
  const edges = cells.map((_, i) => `n${i},n${(i + 1) % cells.length}`)
  const { columns, warnings } = open(
    ['source,target', ...edges].join('\n'),
    [`id${separator}x`, ...rows].join('\n'),
  )
  const [column] = columns
  return { values: column.kind === 'numeric' ? [...column.values] : column.levels, warnings }
}

test.each([
  [['1,234,567', '2,107', '900'], ',', [1234567, 2107, 900]],
  [['1,234', '0.5'], ',', [1234, 0.5]],
  [['1,234', '0,5'], ',', [1.234, 0.5]],
  [['1.234', '2.345'], ',', [1.234, 2.345]],
  [['1,234', '2,345'], ';', [1.234, 2.345]],
  [['1.234', '0.5'], ';', [1.234, 0.5]],
  [['1.100,5', '2.000', '7'], ',', [1100.5, 2000, 7]],
  [['1 234', '12\u202f345,5', '1\u00a0000\u00a0000'], ',', [1234, 12345.5, 1e6]],
  [["1'234", '1’234’567.25'], ';', [1234, 1234567.25]],
  [['12,34,567', '1,000'], ',', [1234567, 1000]],
  [['80%', '7.1 %', '0', '-5%'], ',', [0.8, 0.071, 0, -0.05]],
  [['$1,200.50', '-$3', '$-4', '($5.00)', '$ -', '6'], ',', [1200.5, -3, -4, -5, 0, 6]],
  [['1.200,50 €', '3 €'], ';', [1200.5, 3]],
  [['CHF 1’200', '3.50 CHF'], ',', [1200, 3.5]],
  [['20', '.a', '.z', '.', '-'], ',', [20, NaN, NaN, NaN, NaN]],
])('%j, separated by %s, leaves no doubt', (cells, separator, values) => {
  expect(read(cells, separator)).toEqual({ values, warnings: [] })
})

test.each([
  [['900', '2,107'], ',', [900, 2107], /“2,107”, which was read as 2107/],
  [['900', '2.107'], ';', [900, 2107], /“2.107”, which was read as 2107/],
  [['900', '2.107'], ',', [900, 2.107], /“2.107”, which was read as 2.107/],
  [['900', '2,107'], ';', [900, 2.107], /“2,107”, which was read as 2.107/],
  [['€1.200', '€5'], ',', [1200, 5], /“1.200”, which was read as 1200/],
  [['$5', '€5'], ',', expect.arrayContaining(['$5', '€5']), /mixes units/],
  [['5', '5%'], ',', ['5', '5%'], /mixes units/],
])('%j, separated by %s, is doubted', (cells, separator, values, doubt) => {
  expect(read(cells, separator)).toEqual({ values, warnings: [expect.stringMatching(doubt)] })
})

test.each(['1,2,3', '12,34', '1,234,56', '1.2.2020', '10.0.0.1', '(1)', 'CAD1', '$', '%', '$5%'])(
  '%s is no number',
  (text) => expect(parseNumber(text, '.')).toBeNaN(),
)

test.each(['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'pt-BR', 'pl-PL'])(
  'reads back what Intl writes for %s',
  (locale) => {
    const values = Array.from({ length: 60 }, (_, i) => Math.round((-1.37) ** i * 100) / 100)
    for (const options of [
      {},
      { style: 'currency', currency: 'EUR' },
      { style: 'percent' },
    ] as const) {
      const texts = values.map(new Intl.NumberFormat(locale, options).format)
      const { decimal } = guessDecimal(texts)
      expect(texts.map((text) => parseNumber(text, decimal))).toEqual(values)
    }
  },
)
