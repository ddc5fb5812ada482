// Cytoscape's simple interaction format: a node, a kind of interaction, and any number of other nodes.
import { forEachRow } from '../rows'
import type { TextFile } from '../text'
import type { NetworkFormat } from './format'
import { noSuchWeight } from './weights'

/** The interactions that Cytoscape's manual lists. */
const COMMON = /^(pp|pd|pr|rc|cr|gl|pm|mp)$/

/** A file with any tab is split by tabs alone, so that names may hold spaces. */
const delimiterOf = ({ head }: TextFile) => (/\S *\t *\S/.test(head) ? '\t' : ' ')

export const sif: NetworkFormat = {
  name: 'SIF',
  extensions: ['sif'],
  declaresNodes: false,

  recognises(file) {
    const rows = file.head
      .split(/[\r\n]+/, 50)
      .slice(0, -1)
      .map((line) => line.trim().split(delimiterOf(file) === ' ' ? / +/ : '\t'))
    const links = rows.filter((cells) => cells.length > 1)
    return links.length > 1 && links.every((cells) => cells.length > 2 && COMMON.test(cells[1]))
  },

  read(file, sink, { weight, separator = delimiterOf(file) }, job) {
    if (weight) throw noSuchWeight(weight, [], sink.file)
    forEachRow(file, { delimiter: separator, hashedNames: true, skip: 0 }, job, (row) => {
      if (row.width === 2 && row.unterminated) throw row.cutOff()
      if (row.isEmpty(0) || row.width === 2)
        return sink.skip('An interaction lacks one of its nodes', row.line)
      const source = row.intern(0, sink.ids)
      for (let cell = 2; cell < row.width; cell++) {
        if (!row.isEmpty(cell))
          sink.addEdge(source, row.intern(cell, sink.ids), undefined, row.line)
      }
    })
  },
}
