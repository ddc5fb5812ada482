import { expect, test } from 'vitest'
import { run } from '../../support/models'
import { arcsOf, open } from '../formats/sources'
import { exported } from './support'

const dataset = open('from,to,weight\na,b,0.5\nb,a,3\nc,b,2\nc,d,1\nd,a,4\nc,b,5\n')

test.each(['graphml', 'gexf'])('%s is directed, arc by arc, only if the run was', (format) => {
  const written = (directed) =>
    exported(dataset, run(dataset, { method: 'algorithm-1', communities: 2, directed }), { format })
      .text
  expect(written(true)).toMatch(/(edgedefault|defaultedgetype)="directed"/)
  expect(arcsOf(open(written(true)))).toEqual(['a>b 0.5', 'b>a 3', 'c>b 7', 'c>d 1', 'd>a 4'])
  const merged = open(written(false))
  expect(merged.direction).toBeUndefined()
  expect([...merged.graph.weights]).toEqual([3.5, 4, 3.5, 7, 7, 1, 4, 1])
})
