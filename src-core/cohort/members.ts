// Sorts the files of a folder into networks, each with its own tables and the shared ones.
import { inputError } from '../base/errors'
import { Job } from '../base/job'
import { openDataset } from '../formats/open'
import { kindOf, type ImportSettings } from '../formats/plan'
import { baseName, type ByteSource } from '../formats/source'
import { naturalOrder } from '../graph/columns'
import type { Dataset } from '../graph/dataset'
import { splitStacks } from './stacks'

export interface Member {
  network: ByteSource
  tables: ByteSource[]
  /** A second network that every member shares, to be netted out. */
  second?: ByteSource
  /** Which matrix of a stack it is, from 1. */
  subject?: number
}

export const memberName = ({ network, subject }: Member) =>
  subject ? `${network.name}, subject ${subject}` : network.name

/** Its network and tables, without the second network. */
export function openMember(member: Member, job: Job, reading: ImportSettings = {}): Dataset {
  const { network, tables, subject } = member
  if (!subject) return openDataset({ network, tables }, job, reading)
  const settings = { ...reading, network: { ...reading.network, subject } }
  const dataset = openDataset({ network, tables }, job, settings)
  return { ...dataset, name: `${dataset.name}, subject ${subject}` }
}

/** What a batch writes, should its results be kept among its inputs. */
export const isBatchResult = (name: string) =>
  /(\.communities(-\d)?\.csv|\.result\.json|(^|[\\/])summary(-\d+-of-\d+)?\.csv)$/.test(name)

const ROLE_WORDS =
  /[-_. ]*(edge_?list|edges?|links|network|graph|nodes?|vertices|attributes|labels)/gi

/** What `sub-01_edges.csv` and `sub-01_nodes.csv` have in common, or `sub-01/edges.csv` and `sub-01/nodes.csv`. */
const subjectOf = ({ name }: ByteSource) =>
  name.replace(/(\.\w+)?(\.gz)?$/, '').replace(ROLE_WORDS, '')

/** In the order of their names, which every shard agrees on. A file that cannot be read counts as a network. */
export function cohortMembers(
  files: ByteSource[],
  shared: ByteSource[],
  settings: ImportSettings,
  second?: ByteSource,
  job = new Job(),
): Member[] {
  const isSecond = (source: ByteSource) =>
    !!second && second.size === source.size && baseName(second) === baseName(source)
  const data = files
    .filter((source) => !isBatchResult(source.name) && !isSecond(source))
    .sort((a, b) => naturalOrder(a.name, b.name))
    .map((source) => ({ source, kind: kindOf(source, settings) }))
  const ofKind = (wanted: string) =>
    data.filter(({ kind }) => kind === wanted).map(({ source }) => source)
  const [networks, tables] = [ofKind('network'), ofKind('table')]
  if (networks.length === 0) {
    throw inputError('There are no networks here.', 'Choose a folder with a file for each network.')
  }

  const subjects = new Set(networks.map(subjectOf))
  // A table that is named beside the folder takes the place of any shared one inside it.
  const common =
    shared.length > 0 ? shared : tables.filter((table) => !subjects.has(subjectOf(table)))
  const members = networks.map((network) => {
    return {
      network,
      ...(second && { second }),
      tables: [...common, ...tables.filter((table) => subjectOf(table) === subjectOf(network))],
    }
  })
  return splitStacks(members, settings, job)
}
