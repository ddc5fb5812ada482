// Each finished network leaves a record beside its assignments: all that resuming and merging need.
import { usageError } from '../base/errors'
import { crc32 } from '../formats/archives/crc32'
import type { ImportSettings } from '../formats/plan'
import { naturalOrder } from '../graph/columns'
import type { CohortMember, CohortSettings } from './cohort'
import type { Member } from './members'

export interface Folder {
  names(): string[]
  readText(name: string): string
  /** Whole or not at all. */
  write(name: string, pieces: Iterable<string | Uint8Array>): void
}

interface MemberRecord {
  fingerprint: string
  member: CohortMember
}

export const RECORD_ENDING = '.result.json'

const checksum = (value: unknown) =>
  crc32(new TextEncoder().encode(JSON.stringify(value))).toString(16)

/** A checksum of the settings, then one of each file's name, size and time of change. */
export function fingerprintOf(
  { network, tables, second }: Member,
  { options, labels }: CohortSettings,
  reading: ImportSettings,
): string {
  const files = [network, ...tables, ...(second ? [second] : [])].map(
    ({ name, size, modified }) => [name, size, modified],
  )
  return `${checksum([{ ...options, threads: undefined }, labels, reading])} ${checksum(files)}`
}

const settingsOf = ({ fingerprint }: MemberRecord) => fingerprint.split(' ')[0]

/** Null for one that is absent or damaged, whose network is then analysed again. */
export function readRecord(folder: Folder, name: string): MemberRecord | null {
  try {
    const record = JSON.parse(folder.readText(name))
    const isWhole = typeof record.fingerprint === 'string' && Array.isArray(record.member.runs)
    if (!isWhole) return null
    const unassessed = { evidence: null, stability: null }
    record.member.runs = record.member.runs.map((run: object) => ({ ...unassessed, ...run }))
    return record
  } catch {
    return null
  }
}

function recordsIn(folder: Folder): MemberRecord[] {
  const names = folder.names().filter((name) => name.endsWith(RECORD_ENDING))
  return names.flatMap((name) => readRecord(folder, name) ?? [])
}

/** What any shards have left in these folders. */
export function mergeBatches(folders: Folder[]): CohortMember[] {
  const records = folders.flatMap(recordsIn)
  if (records.length === 0) {
    throw usageError('There are no results to merge.', 'Name the folders that --out wrote to.')
  }
  if (new Set(records.map(settingsOf)).size > 1) {
    throw usageError(
      'These results were made with different settings.',
      'Run each study into a folder of its own.',
    )
  }
  const byName = new Map(records.map(({ member }) => [member.name, member]))
  return [...byName.values()].sort((a, b) => naturalOrder(a.name, b.name))
}
