// Excel reads a CSV file by the regional settings of the machine that opens it.
import { z } from 'zod'

export const EXCEL_DIALECTS = {
  point: { separator: ',', decimal: '.' },
  comma: { separator: ';', decimal: ',' },
  swiss: { separator: ';', decimal: '.' },
}

export const excelDialect = z.enum(['point', 'comma', 'swiss'])
export type ExcelDialect = z.infer<typeof excelDialect>

/** For a language tag such as `de-DE`. Throws a RangeError for one that is malformed. */
export function dialectOf(locale: string): ExcelDialect {
  const { region } = new Intl.Locale(locale)
  if (region === 'CH' || region === 'LI') return 'swiss'
  return new Intl.NumberFormat(locale).format(0.5).includes(',') ? 'comma' : 'point'
}
