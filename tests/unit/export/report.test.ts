import { analyze } from '@core/analysis/analyze'
import { Job } from '@core/base/job'
import { FIGURES } from '@core/export/options'
import { analysisOptions } from '@core/methods/options'
import { SaxesParser } from 'saxes'
import { expect, test } from 'vitest'
import { open } from '../formats/sources'
import { range } from '../queries/fixtures'
import { exported } from './support'

const COLUMN = '<u>side</u>'
// Two cliques of 20, and a covariate that cuts across them and adds links of its own.
const isLinked = (a, b) => a < 20 === b < 20 || (a % 2 === b % 2 && (a + b) % 3 === 0)
const edges = range(40).flatMap((a) =>
  range(a)
    .filter((b) => isLinked(a, b))
    .map((b) => `n${a},n${b}`),
)
const dataset = open(
  ['from,to', ...edges].join('\n'),
  [`id,${COLUMN}`, ...range(40).map((node) => `n${node},<u>${node % 2}&`)].join('\n'),
)

function runOf(method) {
  const options = analysisOptions.parse({ method, netOut: [COLUMN], communities: 2 })
  const names = { run: '</title><u>', communities: ['<u>"\x01'] }
  return { ...analyze(dataset, options, new Job()), names }
}

test.each([
  ['refined', 'Mu et al., 2022', 'Mu, C.'],
  ['degree-corrected', 'Karrer and Newman, 2011', 'Karrer, B.'],
  ['algorithm-1', 'Zhu and Ghodsi, 2006', 'Zhu, M.'],
  ['algorithm-2', 'Mu et al., 2022', 'Mu, C.'],
  ['leiden', 'Traag et al., 2019', 'Traag, V.'],
  ['sca', 'Hubert and Arabie, 1985', 'Hubert, L.'],
  ['scc', 'Hubert and Arabie, 1985', 'Hubert, L.'],
  ['casc', 'Binkiewicz et al., 2017', 'Binkiewicz, N.'],
  ['pcabm-scwa', 'Huang and Feng, 2018', 'Huang, S.'],
  ['pcabm-mle', 'Huang and Feng, 2018', 'Huang, S.'],
])('the report of %s cites its source and keeps text as text', (method, citation, reference) => {
  const { text } = exported({ ...dataset, name: '<u>net' }, runOf(method), { format: 'html' })
  expect(text).toContain(`(${citation})`)
  expect(text).toContain(`<li>${reference}`)
  expect(text).toContain(`--method ${method}`)
  expect(text).toContain('&lt;u&gt;side')
  expect(text).not.toMatch(/<u>|<script|\b(src|href)=|url\(|NaN|undefined|Infinity/)
  expect(text.includes('was netted out. ')).toBe(!['leiden', 'sca', 'scc', 'casc'].includes(method))
})

test.each(FIGURES.filter((name) => name !== 'distance'))(
  'the %s figure is well-formed and names the community',
  (figure) => {
    const texts = []
    const parser = new SaxesParser()
    parser.on('text', (text) => texts.push(text))
    parser
      .write(exported(dataset, runOf('degree-corrected'), { format: 'svg', figure }).text)
      .close()
    expect(texts.join()).toContain('<u>"␁')
  },
)

test('before and after each draw every node', () => {
  expect(
    exported(dataset, runOf('refined'), { format: 'svg' }).text.match(/<circle/g),
  ).toHaveLength(80)
})

test('a run that netted nothing out has no flow', () => {
  expect(() => exported(dataset, runOf('leiden'), { format: 'svg', figure: 'flow' })).toThrow(
    'netted nothing out',
  )
})

test('the report opens with the facts and the drawing, in four panels of every node', () => {
  const { text } = exported(dataset, runOf('refined'), { format: 'html' })
  const opening = text.slice(0, text.indexOf('<h2>'))
  expect(opening).toMatch(/<\/h1>[^]*<li>[^]*Figure 1\. The network before and after/)
  expect(opening.match(/<circle/g)).toHaveLength(4 * 40)
  expect(opening).not.toContain('ARI')
})
