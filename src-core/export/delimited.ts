import { chunked, type Export } from './context'
import { EXCEL_DIALECTS } from './excel'
import { tableFields } from './fields'

/** Without it, Excel reads UTF-8 in the machine's old code page. */
const BYTE_ORDER_MARK = '\ufeff'
const FORMULA = /^[=+\-@\t\r]/
const NEGATIVE_NUMBER = /^-(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
const GUARDED =
  'Text that a spreadsheet would run as a formula now starts with an apostrophe; export with raw ids to keep it as it is.'

/** Also quotes what a reader would trim, take for a comment, or split at another separator. */
export function csvCell(text: string): string {
  return /[",;\t\r\n]|^[\s#%]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** Many readers of TSV know no quoting, so commas are spared it. */
function tsvCell(text: string): string {
  return /["\t\r\n]|^[\s#%]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** A spreadsheet shows text that starts with an apostrophe, and does not run it. */
export const withoutFormula = (text: string) =>
  FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text

const dialect = ({ options }: Export) => EXCEL_DIALECTS[options.excel ?? 'point']

function* writeDelimited(context: Export, separator: string, quote: (text: string) => string) {
  const { dataset, options, job, notes } = context
  function cell(text: string): string {
    const safe = options.rawIds ? text : withoutFormula(text)
    if (safe !== text) notes.add(GUARDED)
    return quote(safe)
  }

  const { decimal } = dialect(context)
  const number = (text: string) => (decimal === '.' ? text : text.replace('.', decimal))

  const fields = tableFields(context)
  function row(node: number): string {
    let line = ''
    for (let at = 0; at < fields.length; at++) {
      const text = fields[at].text(node)
      if (at > 0) line += separator
      line += text && fields[at].type === 'string' ? cell(text) : number(text)
    }
    return `${line}\n`
  }

  if (options.excel) yield BYTE_ORDER_MARK
  yield `${fields.map(({ name }) => cell(name)).join(separator)}\n`
  yield* chunked(dataset.ids.count, row, job)
}

export const writeCsv = (context: Export) =>
  writeDelimited(context, dialect(context).separator, csvCell)
export const writeTsv = (context: Export) => writeDelimited(context, '\t', tsvCell)
