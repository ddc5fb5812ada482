// Cytoscape's simple interaction format: a node, a kind of interaction, and any number of other nodes.
import { forEachRow } from '../rows'
import type { TextFile } from '../text'
import type { NetworkFormat } from './format'
import { noSuchWeight } from './weights'

/** The interactions that Cytoscape's manual lists. */
const COMMON = /^(pp|pd|pr|rc|cr|gl|pm|mp)$/

/** Pathway Commons adds a header, further columns about each interaction, and a table of nodes. */
const EXTENDED = /^PARTICIPANT_A\t/
const HEADER =
  /^(source|from|node_?[1a]|participant_a) (interaction|relation|type)\w* (target|to|node_?[2b]|participant_b)$/i
const FRACTION = /^-?\d*\.\d+(e[-+]?\d+)?$/i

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
    const isLink = (cells: string[]) =>
      cells.length > 2 && COMMON.test(cells[1]) && !FRACTION.test(cells[3] ?? '')
    return EXTENDED.test(file.head) || (links.length > 1 && links.every(isLink))
  },

  read(file, sink, { weight, separator = delimiterOf(file) }, job) {
    if (weight) throw noSuchWeight(weight, [], sink.file)
    const isExtended = EXTENDED.test(file.head)
    let isFirst = true
    forEachRow(file, { delimiter: separator, hashedNames: true, skip: 0 }, job, (row) => {
      if (isFirst) {
        isFirst = false
        if (HEADER.test([0, 1, 2].map((cell) => row.text(cell)).join(' '))) return
        if (FRACTION.test(row.text(3))) {
          sink.warn(
            `“${row.text(3)}” on line ${row.line} was read as a node, since SIF has no weights. If it is one, rename the file to end in .txt.`,
          )
        }
      }
      if (isExtended && row.text(0) === 'PARTICIPANT') {
        sink.warn(`The table of participants from line ${row.line} on was not read.`)
        return false
      }
      if (row.width === 2 && row.unterminated) throw row.cutOff()
      if (row.isEmpty(0) || row.width === 2) {
        return sink.skip('An interaction lacks one of its nodes', row.line)
      }
      const source = row.intern(0, sink.ids)
      const end = isExtended ? 3 : row.width
      for (let cell = 2; cell < end; cell++) {
        if (!row.isEmpty(cell)) {
          sink.addEdge(source, row.intern(cell, sink.ids), undefined, row.line)
        }
      }
    })
  },
}
