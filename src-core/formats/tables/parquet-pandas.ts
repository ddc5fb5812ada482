// What pandas notes of a data frame in a Parquet file's metadata.
import type { FileMetaData } from 'hyparquet'
import { z } from 'zod'

/** An index that counts in steps is not stored as a column. */
const range = z.object({ name: z.string().nullable(), start: z.number(), step: z.number() })

const frame = z.object({
  index_columns: z.array(z.union([z.string(), range])),
  columns: z.array(z.object({ field_name: z.string().nullish(), pandas_type: z.string() })),
})

export function pandasNotes({ key_value_metadata: notes }: FileMetaData) {
  const { index_columns: index, columns } = parse(notes?.find(({ key }) => key === 'pandas')?.value)
  const counter = index.find((level) => typeof level !== 'string')
  const isRowNumber = !counter?.name && counter?.start === 0 && counter.step === 1
  return {
    index: index.filter((level) => typeof level === 'string'),
    counter: isRowNumber ? undefined : counter,
    categorical: columns
      .filter(({ pandas_type }) => pandas_type === 'categorical')
      .map(({ field_name }) => field_name),
  }
}

function parse(json = ''): z.infer<typeof frame> {
  try {
    return frame.parse(JSON.parse(json))
  } catch {
    return { index_columns: [], columns: [] }
  }
}
