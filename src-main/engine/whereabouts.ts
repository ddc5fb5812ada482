// Where a data set's files lie, so that a copied command can name them. Projects store no paths.
import type { ByteSource } from '@core/formats/source'
import type { Dataset } from '@core/graph/dataset'

/** By the data set's own record of each file, since two files may share a name. */
const paths = new WeakMap<object, string>()

type Source = ByteSource & { path?: string }

function note(record: object | undefined, source?: Source): void {
  if (record && source?.path && !paths.has(record)) paths.set(record, source.path)
}

/** To be called with the network and tables, or the second network, that have just been read. */
export function noteWhereabouts(dataset: Dataset, sources: Source[], second?: Source): void {
  for (const origin of dataset.report.origins ?? []) {
    note(
      origin,
      sources.find(({ name }) => name === origin.file),
    )
  }
  note(dataset.otherNetworks?.at(-1), second)
}

export const whereaboutsOf = (record: object) => paths.get(record)
