import { inputError } from '../../api/errors'
import type { ByteSource } from '../source'
import { sniffText } from '../text'
import { zipEntries } from './zip'

/** Folders, hidden files, and the papers and scripts that travel with data. */
const NOT_DATA = [
  /\/$|(^|\/)(__MACOSX\/|\.[^./])/,
  /(^|\/)(read[-_ ]?me[^/]*|(citing|citation|licen[cs]e|copying|changelog)(\.txt)?)$/i,
  /\.(md|rst|html?|pdf|docx?|rtf|bib|cff|png|jpe?g|svg|py|r|m|ipynb|sh|ini|db)$/i,
]
/** Workbooks are zip archives too. */
const WORKBOOK_PART = /^(\[Content_Types\]\.xml|mimetype)$/

/** The data files in an archive; any other file stands for itself. */
export function unpack(source: ByteSource): ByteSource[] {
  const { head } = sniffText(source)
  if (!head.startsWith('PK\x03\x04') && !head.startsWith('PK\x05\x06')) return [source]
  const entries = zipEntries(source)
  if (entries.some(({ name }) => WORKBOOK_PART.test(name))) return [source]
  const files = entries.filter(({ name }) => !NOT_DATA.some((pattern) => pattern.test(name)))
  if (files.length > 0) return files
  throw inputError('The archive holds no data files.', 'Choose one with a network or a table.', {
    file: source.name,
  })
}
