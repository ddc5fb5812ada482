// What Netout understood of a file, from its first rows.
import type { Problem } from '../base/errors'
import type { FileSettings, Shape } from '../graph/file-settings'

/** A guess that could well be wrong. The window asks about it; the command warns. */
export interface Doubt {
  setting: keyof FileSettings
  message: string
  /** What settles it on the command line. */
  flag?: string
}

/** As a warning. */
export const describeDoubt = ({ message, flag }: Doubt) =>
  flag ? `${message} To settle it on the command line, add ${flag}.` : message

/** What one way of reading a file would make of its first rows. */
export interface Reading {
  shape: Shape
  /** The first few links, by their ends. */
  links: [string, string][]
}

/** The first rows of a file, as understood. */
export interface Glimpse {
  /** Every setting that applies to this file, as given or guessed. The others are absent. */
  settings: FileSettings
  columns: string[]
  rows: string[][]
  doubts: Doubt[]
  /** When the shape is in doubt: the readings that explain the rows about as well, the best first. */
  readings?: Reading[]
  /** How many matrices a stack holds. */
  subjects?: number
}

export interface FilePreview extends Glimpse {
  /** Names the file among those opened together; a member of an archive is `archive.zip/member`. */
  name: string
  size: number | null
  /** Such as “Edge list”, “GraphML” or “Node table”. */
  format: string
  role: NonNullable<FileSettings['role']>
  /** Why it cannot be read with these settings. */
  problem: Problem | null
}
