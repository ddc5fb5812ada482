import { inputError, NetoutError, type Problem } from '../../base/errors'
import type { Job } from '../../base/job'
import { GraphBuilder, type BuiltGraph } from '../../graph/builder'
import type { Dataset } from '../../graph/dataset'
import { directionOfMatrix } from '../../graph/direction'
import type { FileSettings } from '../../graph/file-settings'
import { NodeIds } from '../../graph/node-ids'
import { ColumnBuilder } from '../column-builder'
import { LIMITS } from '../limits'
import { counted } from '../quoting'
import { describeSkipped, Skipped } from '../skipped'
import { questionNetwork } from './plausibility'
import { describeNegatives, thinTo, type Links } from './threshold'

/** Weights are held in single precision, with room to be summed. */
const [LEAST_WEIGHT, GREATEST_WEIGHT] = [1e-37, 1e30]
/** Electron allows an array 2 GiB. */
const MOST_EXPECTED = 250_000_000
const DECLARED = -1

export type Network = Omit<Dataset, 'name' | 'simulated'>

/**
 * What the order of an edge's ends means. A plain list leaves that `unstated`, and its order is
 * kept. A `matrix` is directed unless it turns out symmetric.
 */
export type Orientation = 'unstated' | 'directed' | 'undirected' | 'matrix'

/** Takes a network from any reader, node by node and edge by edge, in any order. */
export class NetworkSink {
  /** A node's index is its number here. Readers add to it, from bytes where they can. */
  ids = new NodeIds()
  /** The name of the column that the weights given to `addEdge` come from. */
  weightName = 'weight'
  /** Of every edge that has none of its own. It may be set at any time before `finish`. */
  orientation: Orientation = 'unstated'
  /** How many matrices the file holds, if it is a stack. */
  subjects?: number
  private readonly builder = new GraphBuilder()
  private readonly columns = new Map<string, ColumnBuilder>()
  private readonly warnings: string[] = []
  private readonly counts = {
    edges: 0,
    weighted: 0,
    zeroWeights: 0,
    negativeWeights: 0,
    repeatedAttributes: 0,
    directed: 0,
    undirected: 0,
  }
  /** For each node, DECLARED or the line of the first edge to name it. */
  private readonly mentions: number[] = []
  private readonly skipped = new Skipped()
  private weightFault?: Problem

  constructor(
    readonly file: string,
    private readonly declaresNodes: boolean,
    /** For the report; a reader may be more exact. */
    public format = '',
    readonly settings: FileSettings = {},
  ) {}

  /** Refuses a network that is, or says that it is, past the limits. */
  declareSize(nodes: number, edges: number, line?: number): void {
    if (nodes <= LIMITS.nodes && edges <= LIMITS.edges) return
    const limit =
      nodes > LIMITS.nodes ? counted(LIMITS.nodes, 'node') : counted(LIMITS.edges, 'edge')
    throw this.error(
      `The network has more than ${limit}, which is Netout’s limit.`,
      'Open a part of it.',
      line,
    )
  }

  /** A guess at the number of edges, which saves making room for them bit by bit. */
  expect(edges: number): void {
    this.builder.expect(Math.min(edges, MOST_EXPECTED))
  }

  /** For a row that should have named an edge. */
  skip(reason: string, line?: number): void {
    this.skipped.add(reason, line)
  }

  declareNode(node: number, line?: number): void {
    this.declareSize(node + 1, 0, line)
    if (this.mentions[node] === DECLARED) {
      const reason = `There is already a node with the id “${this.ids.get(node)}”.`
      throw this.error(reason, 'Give each node its own id.', line)
    }
    this.mentions[node] = DECLARED
  }

  /** A column is numeric if all its texts are numbers. An empty text is a missing value. */
  setAttribute(node: number, name: string, text: string): void {
    let column = this.columns.get(name)
    if (!column) {
      if (this.columns.size === LIMITS.columns) {
        const reason = `The nodes have more than ${counted(LIMITS.columns, 'attribute')}.`
        throw this.error(reason, 'Export only the ones you need.')
      }
      this.columns.set(name, (column = new ColumnBuilder(name, this.settings)))
    }
    if (column.has(node)) this.counts.repeatedAttributes++
    else if (text !== '') column.set(node, text)
  }

  /**
   * `weight` is NaN where the file has something other than a number. A format whose edges can be
   * of both kinds says of each whether it is `directed`.
   */
  addEdge(u: number, v: number, weight?: number, line?: number, directed?: boolean): void {
    if (this.declaresNodes) {
      this.mentions[u] ??= line ?? 0
      this.mentions[v] ??= line ?? 0
    }
    this.declareSize(this.ids.count, ++this.counts.edges, line)
    const undirected = directed === false
    if (directed !== undefined) this.counts[directed ? 'directed' : 'undirected']++
    if (weight !== undefined && weight < 0 && u !== v) {
      if (this.settings.negative !== 'absolute') {
        this.counts.negativeWeights++
        return
      }
      weight = -weight
    }
    if (weight === undefined || this.settings.weight === null) {
      return this.builder.addEdge(u, v, undefined, undirected)
    }
    this.counts.weighted++
    if (weight === 0) {
      this.counts.zeroWeights++
      return
    }
    const usable = weight >= LEAST_WEIGHT && weight <= GREATEST_WEIGHT
    if (!usable && u !== v) this.weightFault ??= this.describeBadWeight(weight, line)
    this.builder.addEdge(u, v, this.weightFault ? undefined : weight, undirected)
  }

  /** `addEdge` for the first `count` pairs of a list that declares no nodes and has no weights. */
  addPlainEdges(pairs: Int32Array, count: number, line: number): void {
    this.declareSize(this.ids.count, (this.counts.edges += count), line)
    this.builder.addPlainEdges(pairs, count)
  }

  warn(warning: string): void {
    this.warnings.push(warning)
  }

  error(reason: string, remedy: string, line?: number) {
    return inputError(reason, remedy, { file: this.file, line })
  }

  finish(job: Job): Network {
    const { file, format, ids, counts, weightFault, settings } = this
    this.requireDeclaredNodes()
    this.requireSubject()
    if (weightFault) this.builder.forgetWeights()
    const isUndirected = this.orientation === 'undirected' || counts.undirected === counts.edges
    const built = this.builder.build(ids.count, job, !isUndirected)
    if (built.graph.edgeCount === 0) throw this.noEdges()
    const { graph, direction } = this.thinned(this.oriented(built))
    this.warnOfLosses(graph.weights !== undefined)
    const columns = [...this.columns.values()].map((column) => {
      job.tick()
      const built = column.build(ids.count)
      for (const { message } of column.doubts) this.warn(message)
      return built
    })
    const network = this.account(built, graph.edgeCount)
    const guessedEnds = !this.declaresNodes && !(settings.source && settings.target)
    this.warnings.push(...questionNetwork({ graph, ids, rows: network.rows, guessedEnds }))
    return {
      graph,
      ...(direction && { direction }),
      ids,
      columns,
      weight: (graph.weights || weightFault) && { name: this.weightName, fault: weightFault },
      report: { network: { file, format, ...network }, tables: [], ignored: [] },
      warnings: this.warnings,
    }
  }

  private oriented({ graph, direction: given }: BuiltGraph): Links {
    if (!given) return { graph }
    const declared = this.orientation === 'directed' || this.counts.directed > 0
    const direction = { ...given, declared }
    if (this.orientation !== 'matrix') return { graph, direction }
    const oneWay = directionOfMatrix(graph, direction)
    // A symmetric matrix gives each edge twice, and the builder has summed the two.
    if (!oneWay) graph.weights?.forEach((weight, at, weights) => (weights[at] = weight / 2))
    return { graph, direction: oneWay }
  }

  private thinned(links: Links): Links {
    const { strongest = 1 } = this.settings
    if (strongest === 1) return links
    if (this.weightFault) {
      const remedy = 'Give every edge a weight, so that the strongest can be found.'
      throw new NetoutError({ ...this.weightFault, remedy })
    }
    return thinTo(strongest, links, (warning) => this.warn(warning))
  }

  private account({ graph, repeats, reversed, loops }: BuiltGraph, edges: number) {
    const { zeroWeights, negativeWeights } = this.counts
    const weakPairs = graph.edgeCount - edges
    return {
      rows: this.counts.edges + this.skipped.total,
      edges,
      repeats,
      reversed,
      loops,
      zeroWeights,
      ...(negativeWeights > 0 && { negativeWeights }),
      ...(weakPairs > 0 && { weakPairs }),
      skipped: this.skipped.list(),
    }
  }

  private warnOfLosses(isWeighted: boolean): void {
    const { edges, weighted, zeroWeights, negativeWeights, repeatedAttributes } = this.counts
    const unweighted = isWeighted ? edges - weighted - negativeWeights : 0
    for (const rows of this.skipped.list()) this.warn(describeSkipped(rows))
    if (zeroWeights) this.warn(`Dropped ${counted(zeroWeights, 'edge')} of weight 0.`)
    if (negativeWeights && !this.settings.negative) {
      this.warn(describeNegatives(negativeWeights, this.settings))
    }
    if (unweighted) this.warn(`Gave weight 1 to ${counted(unweighted, 'edge')} that had none.`)
    if (repeatedAttributes) {
      const repeated = counted(repeatedAttributes, 'repeated node attribute')
      this.warn(`Skipped ${repeated}, keeping the first value.`)
    }
  }

  private noEdges() {
    if (this.counts.negativeWeights > 0) {
      return this.error(
        'No weight is positive, and a negative weight is not a link.',
        'Count them by their size (--negative absolute).',
      )
    }
    return this.error(
      'The file holds no edge between two different nodes.',
      'Choose an edge list: a row for each edge, naming its two ends.',
    )
  }

  private requireSubject(): void {
    const { subject } = this.settings
    if (this.subjects || typeof subject !== 'number' || subject === 1) return
    throw this.error(
      `There is no subject ${subject}: this is one network, not a stack of matrices.`,
      'Open it without choosing a subject.',
    )
  }

  private requireDeclaredNodes(): void {
    const stray = this.mentions.findIndex((line) => line >= 0)
    if (stray < 0) return
    throw this.error(
      `An edge names the node “${this.ids.get(stray)}”, which the file does not list.`,
      'Add the node, or correct the edge.',
      this.mentions[stray] || undefined,
    )
  }

  private describeBadWeight(weight: number, line?: number): Problem {
    const size = `is not between ${LEAST_WEIGHT} and ${GREATEST_WEIGHT}`
    const fault = Number.isNaN(weight) ? 'is missing or not a number' : `(${weight}) ${size}`
    return this.error(
      `An edge’s “${this.weightName}” ${fault}.`,
      'Give every edge a positive weight, or analyse without weights.',
      line,
    ).problem
  }
}
