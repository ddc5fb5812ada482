// Pajek networks (.net) and projects (.paj). All relations count as edges; times are ignored.
import type { Job } from '../../base/job'
import { forEachRow, type Row } from '../rows'
import type { NetworkFormat } from './format'
import { countAt, nodeAt, numberAt, requirePlainWeight, WORDS } from './numbered'
import { Vertices } from './pajek-vertices'
import type { NetworkSink } from './sink'

export const pajek: NetworkFormat = {
  name: 'Pajek',
  extensions: ['paj'],
  declaresNodes: false,
  recognises: ({ head }) => /^[ \t]*\*vertices[ \t]+\d/im.test(head),
  read(file, sink, _settings, job) {
    requirePlainWeight(sink)
    const reader = new PajekReader(sink, job)
    forEachRow(file, WORDS, job, (row) => reader.read(row))
    reader.requireComplete()
  },
}

const STAR = '*'.charCodeAt(0)
/** What Pajek writes in a partition or vector for “no value”. */
const MISSING = /^(9{6}|9{8})[789](\.0*)?$/
type Section = (row: Row) => void
const passOver: Section = () => {}

class PajekReader {
  private section = passOver
  private nodeCount?: number
  /** In a two-mode network, how many nodes are of the first. */
  private firstMode = 0
  /** The nodes, until their list ends. */
  private unnamed?: Vertices
  private readonly relations = new Set<string>()
  /** The partition or vector whose *Vertices line comes next. */
  private column?: string
  private inLaterNetwork = false
  /** How many numbers the current matrix or column still lacks. */
  private left = 0
  private line = 1

  constructor(
    private readonly sink: NetworkSink,
    private readonly job: Job,
  ) {}

  read(row: Row): void {
    this.line = row.line
    if (row.bytes[0] !== STAR) return this.section(row)
    this.requireComplete()
    const keyword = row.text(0).slice(1).toLowerCase()
    if (keyword === 'vertices') {
      this.section = this.vertices(row)
      return
    }
    this.nameNodes()
    this.section = this.sectionFor(keyword.replace(/:.*/, ''), row)
  }

  requireComplete(): void {
    if (this.left === 0) return
    throw this.sink.error(
      `The numbers end ${this.left} too soon.`,
      'Check that the file was saved in full.',
      this.line,
    )
  }

  private vertices(heading: Row): Section {
    const { sink, column } = this
    const count = countAt(heading, 1, 'vertices')
    this.column = undefined
    if (column !== undefined) {
      if (column === '') return passOver
      if (count !== this.nodeCount || this.inLaterNetwork) {
        sink.warn(
          `“${column}” on line ${heading.line} does not go with the first network, and was not read.`,
        )
        return passOver
      }
      return this.numbers(count, (node, row, cell) =>
        sink.setAttribute(node, column, row.text(cell).replace(MISSING, '')),
      )
    }
    if (this.nodeCount !== undefined) {
      if (!this.inLaterNetwork) {
        sink.warn(`A second network starts on line ${heading.line}. Only the first was read.`)
      }
      this.inLaterNetwork = true
      return passOver
    }
    sink.declareSize(count, 0, heading.line)
    this.nodeCount = count
    this.firstMode = Math.min(count, numberAt(heading, 2) || 0)
    const vertices = (this.unnamed = new Vertices(sink, count))
    return (row) => vertices.read(row)
  }

  private nameNodes(): void {
    const { sink, unnamed, firstMode, nodeCount: count = 0 } = this
    if (!unnamed) return
    this.unnamed = undefined
    unnamed.addNodes(this.job)
    for (let node = 0; firstMode && node < count; node++) {
      sink.setAttribute(node, 'mode', node < firstMode ? '1' : '2')
    }
  }

  private sectionFor(keyword: string, heading: Row): Section {
    const { sink, nodeCount: count, firstMode } = this
    if (!/^((edge|arc)s(list)?|links|matrix)$/.test(keyword)) {
      const name = Array.from({ length: heading.count - 1 }, (_, cell) =>
        heading.text(cell + 1),
      ).join(' ')
      if (keyword === 'partition' || keyword === 'vector') {
        this.column = name.replace(/\.(clu|vec)$/i, '') || keyword
      } else if (keyword === 'permutation') this.column = ''
      else if (!/^(network|description|cluster|hierarchy)$/.test(keyword)) {
        throw heading.error(
          `Netout knows no section “*${keyword}”.`,
          'Correct its name, or remove the section.',
        )
      }
      return passOver
    }
    if (count === undefined) {
      throw heading.error(
        'Edges come before any *Vertices line.',
        'Add that line, with the number of nodes.',
      )
    }
    if (this.inLaterNetwork) {
      return (row) => sink.skip('The row is in a later network of the file', row.line)
    }
    this.noteRelation(heading)
    if (keyword === 'matrix') {
      if (!firstMode) sink.orientation = 'matrix'
      const width = count - firstMode
      return this.numbers((firstMode || count) * width, (at, row, cell) => {
        const value = numberAt(row, cell)
        if (Number.isNaN(value)) {
          throw row.error(`“${row.text(cell)}” is not a number.`, 'Correct the matrix.')
        }
        if (value !== 0) {
          sink.addEdge(
            Math.floor(at / width),
            firstMode + (at % width),
            value,
            row.line,
            firstMode ? false : undefined,
          )
        }
      })
    }
    // Infomap's *Links do not say which they are.
    const directed = keyword === 'links' ? undefined : keyword.startsWith('arc')
    return (row) => {
      // A row may start with the number of its relation, as in “2:”.
      const first = Number(row.bytes[row.bounds[1] - 1] === ':'.charCodeAt(0))
      const source = nodeAt(row, first, count)
      if (keyword.endsWith('list')) {
        for (let cell = first + 1; cell < row.width; cell++) {
          sink.addEdge(source, nodeAt(row, cell, count), undefined, row.line, directed)
        }
        return
      }
      // Drawing options may stand where the weight would.
      const weight = numberAt(row, first + 2)
      sink.addEdge(
        source,
        nodeAt(row, first + 1, count),
        Number.isNaN(weight) ? undefined : weight,
        row.line,
        directed,
      )
    }
  }

  private noteRelation(heading: Row): void {
    const number = /:(\d+)/.exec(heading.text(0) + heading.text(1))?.[1]
    if (!number || this.relations.size > 1) return
    if (this.relations.add(number).size > 1) {
      this.sink.warn('The file has several relations, which were merged into one network.')
    }
  }

  /** A run of `total` numbers, over any number of lines. */
  private numbers(total: number, visit: (at: number, row: Row, cell: number) => void): Section {
    this.left = total
    return (row) => {
      if (row.width > this.left) {
        throw row.error(
          'There are more numbers than the nodes call for.',
          'Correct the *Vertices line, or this one.',
        )
      }
      for (let cell = 0; cell < row.width; cell++) visit(total - this.left--, row, cell)
    }
  }
}
