import { Job } from '@core/base/job'
import { openDataset } from '@core/formats/open'
import { findColumn, toFactor } from '@core/graph/columns'
import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { sharedData, skipSharedData } from '../../support/shared-data'
import { fileSource, idsOf } from './sources'

function drop(paths: string[]) {
  return openDataset({ unsorted: paths.map((path) => fileSource(sharedData(path))) }, new Job())
}

describe.skipIf(skipSharedData)('real networks', () => {
  // Counted separately, with Python's csv module and sets.
  test.each([
    [['fly/unmatched_full_nodes.csv', 'fly/unmatched_full_edgelist.csv'], 3013, 96491],
    [['lastfm/lastfm_asia_target.csv', 'lastfm/lastfm_asia_edges.csv'], 7624, 27806],
    [['lastfm-masked/nodes.csv', 'lastfm-masked/edges.csv'], 7624, 80615],
    [['lawyers/nodes.csv', 'lawyers/edges.csv'], 71, 726],
    [['human70/nodes.csv', 'human70/edges.csv'], 70, 1165],
    [['mice/nodes.csv', 'mice/sub-54776_ses-1_dti.edgelist'], 332, 36390],
    [['formats/political-books-nodes.csv', 'formats/political-books-edges.csv'], 105, 441],
    [['formats/fb-pages-food.edges'], 620, 2091],
    [['formats/gephi_export_edges.csv'], 26, 325],
    [['formats/foodweb-baydry.konect'], 128, 2106],
  ])('%j has %i nodes and %i edges', (paths, nodeCount, edgeCount) => {
    expect(drop(paths).graph).toMatchObject({ nodeCount, edgeCount })
  })

  test('the Facebook files open in any order, and give the paper’s covariate', () => {
    const paths = readdirSync(sharedData('facebook')).map((name) => 'facebook/' + name)
    const dataset = drop(paths)
    expect(dataset.graph).toMatchObject({ nodeCount: 22470, edgeCount: 170823 })
    expect(idsOf(drop(paths.reverse()))).toEqual(idsOf(dataset))
    const column = 'feature_count'
    const cut = toFactor(findColumn(dataset, column), { column, cuts: [15] })
    expect(cut.codes).toEqual(toFactor(findColumn(dataset, 'z')).codes)
  })
})
