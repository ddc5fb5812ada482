import type { TableFormat } from './format'
import { parquet } from './parquet'
import { spss } from './spss'
import { stata } from './stata'

export const TABLE_FORMATS: TableFormat[] = [parquet, spss, stata]
