import { NetoutError } from '@core/base/errors'
import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { edgeList } from '@core/formats/networks/edge-list'
import { edgeScore } from '@core/formats/networks/edge-score'
import { openDataset } from '@core/formats/open'
import { sniffText } from '@core/formats/text'
import { SHAPES } from '@core/graph/file-settings'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { arcsOf, idsOf, source } from './sources'

/** Rows are written with ` / ` between them. */
const textOf = (rows) => rows.replaceAll(' / ', '\n') + '\n'
const fileOf = (rows) => sniffText(source('f', textOf(rows)))
const read = (rows, network = {}) =>
  openDataset({ network: source('f', textOf(rows)) }, new Job(), { network })
const glimpse = (rows, settings = {}) => edgeList.glimpse(fileOf(rows), settings)
const fixture = (name) => readFileSync(`tests/fixtures/ordinary/${name}`, 'utf8')
const range = (length) => Array.from({ length }, (_, i) => i)

function linksOf({ graph, ids }) {
  return range(graph.nodeCount)
    .flatMap((u) =>
      range(graph.offsets[u + 1] - graph.offsets[u]).flatMap((k) => {
        const at = graph.offsets[u] + k
        const [a, b] = [ids.get(u), ids.get(graph.neighbours[at])]
        const weight = graph.weights ? `:${Number(graph.weights[at].toPrecision(6))}` : ''
        return a < b ? [`${a}-${b}${weight}`] : []
      }),
    )
    .sort()
    .join(' ')
}

function check(rows, shape, links, doubts = '') {
  const seen = glimpse(rows)
  expect(seen.settings.shape).toBe(shape)
  expect(linksOf(read(rows))).toBe(links)
  expect(seen.doubts.map(({ setting }) => setting).join()).toBe(doubts)
  // Confirming the preview changes nothing, and settles every doubt.
  expect(linksOf(read(rows, seen.settings))).toBe(links)
  expect(glimpse(rows, seen.settings).doubts).toEqual([])
}

describe('the ordinary files', () => {
  const NUMBERED = '1-2 1-3 2-3 2-4 3-4 4-5 5-6 5-7 6-7 6-8 7-8'
  const PEOPLE = ['Ada', 'Ben', 'Cleo', 'Dev', 'Eli', 'Fay', 'Gus', 'Hana']
  const renamed = (name) => NUMBERED.replace(/\d/g, (digit) => name(digit - 1))
  const NAMED = renamed((i) => PEOPLE[i])
  test.each([
    ['matrix-header-only-id1-id2.csv', 'matrix', renamed((i) => `id${i + 1}`)],
    ['matrix-pandas-named-columns-numbered-rows.csv', 'matrix', NAMED],
    ['matrix-with-totals.csv', 'matrix', NAMED],
    ['matrix-roster-one-nonrespondent.csv', 'matrix', NAMED],
    ['all-pairs-with-0-1-tie-column.csv', 'edges', NUMBERED],
    ['all-pairs-yes-no.csv', 'edges', NAMED],
    ['cytoscape-edge-table.csv', 'edges', NAMED],
    ['edge-spells-onset-terminus-tail-head.csv', 'edges', NUMBERED],
    ['nominations-id-friend1-friend3.csv', 'nominations', NUMBERED],
    ['nominations-in-one-cell.csv', 'nominations', NAMED],
    ['adjacency-list-gephi.csv', 'adjacency', NAMED],
    ['networkx.adjlist', 'adjacency', renamed(String)],
  ])('%s', (name, shape, links) => {
    check(fixture(name), shape, links)
    expect(edgeScore(fileOf(fixture(name)))).toBeGreaterThan(1)
  })

  test.each([
    'correlation-unlabelled-diagonal-1.csv',
    'weighted-unlabelled-diagonal-0.csv',
    'streamline-counts-all-different-diagonal-0.csv',
    'correlation-numpy-corrcoef-last-digit-asymmetry.csv',
    'fisher-z-inf-diagonal.csv',
  ])('%s gives each pair its entry, and no direction', (name) => {
    const rows = fixture(name).trim().split('\n')
    const links = rows.flatMap((row, i) =>
      row
        .split(',')
        .flatMap((text, j) => (j > i ? `${i + 1}-${j + 1}:${+(+text).toPrecision(6)}` : [])),
    )
    const dataset = read(fixture(name))
    expect(linksOf(dataset)).toBe(links.join(' '))
    expect(dataset.direction).toBeUndefined()
  })
})

describe('matrices', () => {
  const WEIGHTED = '1-2:0.5 1-4:0.25 2-3:0.75 3-4:0.125'
  test.each(['0', '1', 'NaN', 'nan', 'NA', 'Inf', '-inf', '', '-', 'X'])('a diagonal of %j', (d) =>
    check(`${d},.5,0,.25 / .5,${d},.75,0 / 0,.75,${d},.125 / .25,0,.125,${d}`, 'matrix', WEIGHTED),
  )

  test.each([
    ['9,.5,0,.25 / .5,7,.75,0 / 0,.75,3,.125 / .25,0,.125,4', WEIGHTED],
    ['1,.5,0,.25, / .5,1,.75,0, / 0,.75,1,.125, / .25,0,.125,1,', WEIGHTED],
    ['1 / .5 1 / 0 .75 1 / .25 0 .125 1', WEIGHTED],
    ['1;0,5;0;0,25 / 0,5;1;0,75;0 / 0;0,75;1;0,125 / 0,25;0;0,125;1', WEIGHTED],
    ['0,1,2,3 / 0,1,0,0 / 1,0,1,0 / 0,1,0,1 / 0,0,1,0', '0-1 1-2 2-3'],
    ['0,11,12,13,17 / 11,0,1,0,0 / 12,1,0,1,0 / 13,0,1,0,1 / 17,0,0,1,0', '11-12 12-13 13-17'],
    ['11,0,1,0,0 / 12,1,0,1,0 / 13,0,1,0,1 / 17,0,0,1,0', '11-12 12-13 13-17'],
    ['id,7,3,5 / 7,0,2,0 / 3,2,0,4 / 5,0,4,0', '3-5:4 3-7:2'],
    ['Name,a,b,c / a,,x, / b,X,,✓ / c,,x,', 'a-b b-c'],
    [',a,b,c / a,-,yes,no / b,yes,-,yes / c,no,yes,-', 'a-b b-c'],
    [',a,b,c,All / a,0,2,0,2 / b,2,0,3,5 / c,0,3,0,3 / All,2,5,3,10', 'a-b:2 b-c:3'],
    [',a,b,c / a,0,1,0 / b,1,0,1 / c,0,1,0 / Total,1,2,1', 'a-b b-c'],
    [',BP,Eni,Total / BP,0,1,0 / Eni,1,0,1 / Total,0,1,0', 'BP-Eni Eni-Total'],
    [',a,b,c / a,0,1,0 / b,1,0,1', 'a-b b-c'],
    [',a,b / a,0,1 / b,1,0 / c,0,1', 'a-b b-c'],
  ])('%j', (rows, links) => check(rows, 'matrix', links))

  test('a difference in the last written place is rounding, but not one of a whole count', () => {
    const rounded = read(',a,b,c / a,1,0.6348,0 / b,0.6349,1,0.5 / c,1e-17,0.5,1')
    expect(linksOf(rounded)).toBe('a-b:0.6348 b-c:0.5')
    expect(rounded.direction).toBeUndefined()
    expect(arcsOf(read(',a,b / a,0,3000 / b,3001,0'))).toEqual(['a>b 3000', 'b>a 3001'])
    expect(arcsOf(read(',a,b / a,0,0.5 / b,0.25,0'))).toEqual(['a>b 0.5', 'b>a 0.25'])
  })

  test('names a respondent who has no row, and refuses a label that is misspelt', () => {
    const dataset = read(',a,b,c / a,0,1,0 / c,1,1,0')
    expect(arcsOf(dataset)).toEqual(['a>b', 'c>a', 'c>b'])
    expect(dataset.warnings.join()).toMatch(/no row for 1 node \(“b”\)/)
    expect(() => read(',ann,bob,cy / ann,0,1,0 / bobb,1,0,1 / cy,0,1,0')).toThrow(/“bob”.*“bobb”/)
  })

  test('keeps the attributes beside a roster', () => {
    const dataset = read('id,sex,age,a,b,c / a,f,12,0,1,0 / b,m,13,1,0,1 / c,f,12,0,1,0')
    expect(linksOf(dataset)).toBe('a-b b-c')
    expect(dataset.columns).toMatchObject([
      { name: 'sex', levels: ['f', 'm'], codes: Int32Array.of(0, 1, 0) },
      { name: 'age', values: Float64Array.of(12, 13, 12) },
    ])
    expect(linksOf(read(',z,a,b,c / a,1,0,1,0 / b,0,1,0,1 / c,0,0,1,0'))).toBe('a-b a-z b-c')
  })

  test('a symmetric matrix that is cut short is refused', () => {
    const rows = fixture('weighted-unlabelled-diagonal-0.csv').split('\n').slice(0, 6).join('\n')
    expect(() => read(rows)).toThrow(/8 columns but 6 rows/)
  })

  test.each([5, 12, 60, 230])('any matrix of side %i keeps its nodes and entries', (size) => {
    const random = new Random(size)
    for (let trial = 0; trial < (size > 100 ? 4 : 24); trial++) {
      const isSymmetric = trial % 2 === 0
      const scale = trial % 3 ? 64 : 1
      const draw = () =>
        trial % 4 > 1 && random.below(3) === 0 ? 0 : (1 + random.below(900)) / scale
      const diagonal = ['0', '1', 'NaN', 'Inf'][random.below(4)]
      const dense = range(size).map(() => range(size).map(draw))
      const at = (i, j) => (isSymmetric && j < i ? dense[j][i] : dense[i][j])
      const rows = range(size).map((i) => range(size).map((j) => (i === j ? diagonal : at(i, j))))
      const { graph, ids, direction } = read(rows.join('\n'))
      expect([ids.count, !direction]).toEqual([size, isSymmetric])
      const expected = range(size).flatMap((i) =>
        range(size).map((j) => (i === j ? 0 : at(i, j) + (isSymmetric ? 0 : at(j, i)))),
      )
      expect([...graph.weights].join()).toBe(expected.filter(Boolean).join())
    }
  })

  test.each([
    [
      '1 0 0 / 1 1 0 / 0 1 1 / 0 0 1',
      'column 1-row 1 column 1-row 2 column 2-row 2 column 2-row 3 column 3-row 3 column 3-row 4',
    ],
    [
      ',0,1,2 / 0,1,0,0 / 1,1,1,0 / 2,0,0,0 / 3,0,0,1',
      'column 0-row 0 column 0-row 1 column 1-row 1 column 2-row 3',
    ],
    ['who,p,q,r,Total / a,x,,,1 / b,x,x,x,3 / Total,2,1,1,4', 'a-p b-p b-q b-r'],
  ])('the incidence matrix %j', (rows, links) => check(rows, 'incidence', links, 'shape'))

  test('a two-mode matrix may still be called a matrix', () => {
    expect(linksOf(read(',p,q,r / a,1,0,0 / b,1,1,0', { shape: 'matrix' }))).toBe('a-p b-p b-q')
  })
})

describe('close readings', () => {
  const rows = '0,2,0 / 2,0,3 / 0,3,0'
  test('are both shown, and the warning has the flag', () => {
    expect(glimpse(rows).readings.map(({ shape, links }) => [shape, links[0]])).toEqual([
      ['matrix', ['1', '2']],
      ['edges', ['0', '2']],
    ])
    expect(read(rows).warnings.join()).toMatch(/--shape matrix or --shape edges/)
  })

  test('are settled by the setting', () => {
    expect(linksOf(read('1,2,3 / 2,3,4 / 3,4,1', { shape: 'adjacency' }))).toBe(
      '1-2 1-3 2-3 2-4 3-4',
    )
    expect(glimpse(rows, { shape: 'edges' }).readings).toBeUndefined()
  })

  test.each([',V1,V2', ',X1,X2,X3', 'id,a1,a2'])('numbered rows headed %j are edges', (header) => {
    const random = new Random(4)
    const draw = () =>
      header
        .split(',')
        .slice(1)
        .map(() => 1 + random.below(40))
    const { settings, readings } = glimpse(
      [header, ...range(99).map((i) => [i + 1, draw()])].join('\n'),
    )
    expect([settings.shape, readings]).toEqual(['edges', undefined])
  })

  test('ordinary edge lists have no rival', () => {
    const random = new Random(5)
    for (let trial = 0; trial < 120; trial++) {
      const prefix = trial % 2 ? 'n' : ''
      const extras = [
        () => random.below(9),
        () => random.below(999) / 64,
        () => 2000 + random.below(9),
      ]
      const edges = range(8 + random.below(250)).map((i) => [
        prefix + (trial % 5 ? i >> 2 : random.below(40)),
        prefix + (1 + random.below(40)),
        ...extras.slice(0, (trial >> 1) % 4).map((draw) => draw()),
      ])
      const { settings, readings } = glimpse(edges.join('\n'))
      expect([settings.shape, settings.tie, readings], edges.join(' / ')).toEqual([
        'edges',
        null,
        undefined,
      ])
    }
  })
})

describe('lists of pairs', () => {
  const pairs = (header, ...columns) =>
    [
      header,
      ...['a,b', 'a,c', 'a,d', 'b,c', 'b,d', 'c,d'].map((pair, i) => [
        pair,
        ...columns.map((column) => column.split(' ')[i]),
      ]),
    ].join(' / ')

  test.each(['1 0 0 1 0 0', 'Yes No No Yes NA No', 'TRUE FALSE FALSE TRUE FALSE FALSE', 'x   x  '])(
    'with the answers %j',
    (answers) => {
      const rows = pairs('ego,alter,knows', answers)
      check(rows, 'edges', 'a-b b-c')
      expect(idsOf(read(rows))).toEqual(['a', 'b', 'c', 'd'])
    },
  )

  test('with several questions', () => {
    const rows = pairs('ego,alter,ego_male,likes,asks', '1 1 1 0 0 0', '1 0 0 1 0 0', '0 1 0 0 0 1')
    check(rows, 'edges', 'a-b b-c', 'tie')
    expect(read(rows).warnings.join()).toMatch(/“likes”.*“asks”.*--tie/)
    expect(linksOf(read(rows, { tie: 'asks' }))).toBe('a-c c-d')
    expect(read(rows, { tie: null }).graph.edgeCount).toBe(6)
    expect(() => read(pairs('ego,alter,q', '1 0 0 maybe 0 0'), { tie: 'q' })).toThrow(
      /line 5: “maybe”/,
    )
  })

  test('whose answers are coded 1 and 2', () => {
    const warnings = (name, answers, settings = {}) =>
      read(pairs(`ego,alter,${name}`, answers), settings).warnings.join()
    expect(warnings('tie', '1 2 2 1 2 2')).toMatch(/“tie” holds 1 and 2.*recode it as 0/)
    expect(warnings('q', '1 2 -9 1 2 2', { tie: 'q' })).toMatch(/“q” holds 1 and 2/)
    expect(warnings('q', '1 2 0 1 2 2', { tie: 'q' })).not.toMatch(/1 and 2/)
    expect(warnings('tie', '1 2 2 1 2 2', { tie: null })).not.toMatch(/1 and 2/)
    expect(warnings('weight', '1 2 2 1 2 2')).not.toMatch(/1 and 2/)
  })

  test('whose first rows are all one respondent’s', () => {
    const rows = range(210).flatMap((i) => range(210).map((j) => [i, j, +(j === i + 205)]))
    const dataset = read(['i,j,y', ...rows].join('\n'))
    expect(linksOf(dataset)).toBe('0-205 1-206 2-207 208-3 209-4')
    expect(dataset.ids.count).toBe(210)
  })

  test.each([
    [
      'pupil,classmate,answer / a,b,yes / a,c,no / a,d,no / b,c,yes / b,d,no / c,d,no',
      'a-b b-c',
      '',
    ],
    ['from,to,mutual / a,b,1 / a,c,0 / c,d,1 / d,e,0 / b,d,0', 'a-b a-c b-d c-d d-e', ''],
    ['from,to,has_tie / a,b,1 / b,c,0 / c,d,1', 'a-b c-d', 'tie'],
    ['from,to / a,b / -,b / b,\\N / b,c', 'a-b b-c', ''],
    ['head,relation,tail / a,likes,b / b,asks,c', 'a-b b-c', ''],
    ['shared name,weight / a (pp) b,2 / b (pp) c,3', 'a-b:2 b-c:3', ''],
    ['name,interaction / a (x) (pp) b,pp / b (pd) c,pd', 'a (x)-b b-c', ''],
    ['from,to,weight / a,b,900 / b,c,"2,107"', 'a-b:900 b-c:2107', 'decimal'],
    ['from,to,weight / a,b,"1,200" / b,c,"2,107,000"', 'a-b:1200 b-c:2107000', ''],
    ['from;to;weight / a;b;1.200 / b;c;2.107,5', 'a-b:1200 b-c:2107.5', ''],
    ['from;to;weight / a;b;1.125 / b;c;0.5', 'a-b:1.125 b-c:0.5', ''],
    ['from,to / "Lee, Ann","Ng, Bo" / "Ng, Bo","Lee, Cy"', 'Lee, Ann-Ng, Bo Lee, Cy-Ng, Bo', ''],
  ])('%j', (rows, links, doubts) => check(rows, 'edges', links, doubts))

  test('counts the rows with a missing id', () => {
    expect(read(fixture('biogrid-tab3-missing-entrez-dash.txt')).report.network.skipped).toEqual([
      { reason: 'an end of the edge is missing', count: 4, lines: [2, 3, 11, 12] },
    ])
  })

  test('finds a column in any case', () => {
    expect(linksOf(read('From,To,Calls / a,b,2', { weight: 'calls' }))).toBe('a-b:2')
  })

  test('two sides that are numbered alike are doubted, and can be kept apart', () => {
    const rows = 'director_id,board_id / 1,1 / 1,2 / 2,1 / 3,2'
    check(rows, 'edges', '1-2 2-3', 'twoMode')
    expect(linksOf(read(rows, { twoMode: true }))).toBe('L1-R1 L1-R2 L2-R1 L3-R2')
    expect(linksOf(read('from,to / a,p / b,p', { twoMode: true }))).toBe('a-p b-p')
  })
})

describe('nominations', () => {
  const LINKS = '1-2 1-3 2-3 3-4'
  test.each([
    ['id,friend_1,friend_2 / 1,2,3 / 2,3,0 / 3,4,99 / 4,NA,-9 / 5,,', LINKS, ''],
    [',id,friend1,friend2 / 0,1,2.0,3.0 / 1,2,3.0, / 2,3,4.0,1.0 / 3,4,,', LINKS, ''],
    ['id,friend1,friend2,friend3 / 1,n/a,2, / 2,3,, / 3,4,2,1 / 4,,, / Total,7,4,1', LINKS, ''],
    ['id,Q5_1,Q5_2 / 1,2,3 / 2,3,1 / 3,4, / 4,,', LINKS, 'nominations'],
    ['id,friends / 1,2;3 / 2,3 / 3,4; 1 / 4,', LINKS, ''],
    ['id,friends / 1,"2,3" / 2,3 / 3,"4,1" / 4,', LINKS, ''],
    ['id,friends / 1,2 3 / 2,3 / 3,4 1 / 4,', LINKS, ''],
    [`name,knows / a,"['b', 'c']" / b,['c'] / c,[]`, 'a-b a-c b-c', ''],
    ['Name,Sits with,Plays with / a,b,c / b,c,none / c,,a', 'a-b a-c b-c', 'nominations'],
    ['ego,alter1,alter2 / a,p,q / b,q,', 'a-p a-q b-q', ''],
    [
      'id,friend1,friend2,advice1,advice2 / 1,2,3,4,2 / 2,3,,4,1 / 3,4,,2,1 / 4,,,1,3',
      LINKS,
      'nominations',
    ],
  ])('%j', (rows, links, doubts) => check(rows, 'nominations', links, doubts))

  test('keep their direction, and the respondents’ attributes', () => {
    const rows = 'id,grade,friend1,friend2,sex / 1,2,2,3,f / 2,2,1,,m / 3,1,7,,f / 4,1,,,m'
    const dataset = read(rows)
    expect(arcsOf(dataset)).toEqual(['1>2', '1>3', '2>1', '3>7'])
    expect(idsOf(dataset)).toEqual(['1', '2', '3', '4', '7'])
    expect(dataset.columns).toMatchObject([
      { name: 'grade', values: Float64Array.of(2, 2, 1, 1, NaN) },
      { name: 'sex', levels: ['f', 'm'], codes: Int32Array.of(0, 1, 0, 1, -1) },
    ])
    expect(dataset.warnings.join()).toMatch(/1 node with no row of their own \(“7”\)/)
    expect(linksOf(read(rows, { nominations: ['friend2'] }))).toBe('1-3')
    expect(() => read(rows, { nominations: ['foe'] })).toThrow(/no column named “foe”/)
  })

  test('from Qualtrics', () => {
    const rows = [
      'StartDate,ResponseId,Q1,Q2,Q3_1,Q3_2',
      'Start Date,Response ID,Your name?,Age?,Who? - 1,Who? - 2',
      range(6).map((i) => `"{""ImportId"":""QID${i}""}"`),
      '2024-03-01 10:00:00,R_1,Ann Lee,20,Bo Ng,Cy Ho',
      '2024-03-01 10:05:00,R_2,Bo Ng,21,Cy Ho,',
      '2024-03-01 10:09:00,R_3,Cy Ho,22,Ann Lee,',
    ].join(' / ')
    check(rows, 'nominations', 'Ann Lee-Bo Ng Ann Lee-Cy Ho Bo Ng-Cy Ho', 'nominations')
    expect(read(rows).columns.at(-1)).toMatchObject({
      name: 'Q2',
      values: Float64Array.of(20, 21, 22),
    })
  })

  test('marks on a scale are not taken for them', () => {
    const random = new Random(7)
    for (const size of [12, 30, 300]) {
      const rows = range(size).map((i) => [i + 1, ...range(4).map(() => 1 + random.below(5))])
      expect(edgeScore(fileOf(['id,item1,item2,item3,item4', ...rows].join('\n')))).toBeLessThan(0)
    }
  })
})

test.each([
  ['z / a b c / b c / c d a / d', 'a-b a-c b-c c-d'],
  ['a,b,c,d / b,c,, / c,a,, / d,,,', 'a-b a-c a-d b-c'],
  ['node,neighbours / 1,2,3,4 / 2,3 / 3,1,2 / 4', '1-2 1-3 1-4 2-3'],
  ['a,b|c / b,c / c,a|b', 'a-b a-c b-c'],
  ['1: 2 3 4 / 2: 3 / 3: 1 2', '1-2 1-3 1-4 2-3'],
  ['a: b, c / b: c, a / c: a, b', 'a-b a-c b-c'],
])('the adjacency list %j', (rows, links) => check(rows, 'adjacency', links))

test('damaged files of every shape are read or refused with our own error', () => {
  const random = new Random(9)
  const marks = '01ax,;| "\n#-:'
  const samples = [
    'id,friend1,friend2,sex\n1,2,3,f\n2,1,,m\n3,1|2,,f',
    'a,b,c\nb,c\nc',
    ',a,b,c,Total\na,,x,,1\nb,x,,x,2\nTotal,1,1,1,3',
    'i,j,tie\n1,2,1\n1,3,0\n2,3,1',
    'name,interaction\na (pp) b,pp',
    '1 0 0\n1 1 0\n0 1 1\n0 0 1',
  ]
  for (let trial = 0; trial < 1200; trial++) {
    const letters = [...samples[random.below(samples.length)]]
    for (let n = random.below(5); n > 0; n--) {
      letters[random.below(letters.length)] = marks[random.below(marks.length)]
    }
    const rows = letters.slice(0, trial % 3 ? undefined : random.below(letters.length)).join('')
    const settings = { shape: SHAPES[random.below(8)], twoMode: [true, false][random.below(6)] }
    for (const attempt of [read, glimpse]) {
      try {
        attempt(rows, settings)
      } catch (error) {
        expect(error, `${JSON.stringify([rows, settings])} ${error.stack}`).toBeInstanceOf(
          NetoutError,
        )
      }
    }
  }
})
