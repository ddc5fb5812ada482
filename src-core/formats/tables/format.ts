import { inputError } from '../../base/errors'
import type { ByteSource } from '../source'

export interface TableColumn {
  name: string
  /** What its cells stand for: text and categories are not amounts, even if written in digits. */
  kind: 'number' | 'text' | 'date'
}

/** A table from a binary file, with every cell written out. A missing value is empty. */
export interface Table {
  columns: TableColumn[]
  rows(): Iterable<string[]>
  /** Null if the file does not say. */
  rowCount: number | null
  /** The file names no encoding, so its text is passed on undecoded, a character for each byte. */
  undecoded?: boolean
  /** What the user should know of how it was read. */
  warnings?: string[]
}

export interface TableFormat {
  /** Its first bytes, a character for each. */
  start: RegExp
  /** Its usual names, by which it is found in an archive. */
  fileName: RegExp
  read(source: ByteSource): Table
}

export const damagedTable = (format: string, file: string) =>
  inputError(`The ${format} file is damaged or incomplete.`, 'Download or save it again.', { file })
