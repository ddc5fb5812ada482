// A browser gives no paths, so a folder is taken as its files, each named from the folder down.
import { MOST_FOLDER_DEPTH } from '@core/api/protocol'
import { inputError } from '@core/base/errors'

export interface NamedFile {
  name: string
  file: File
}

/** Each is an upload of its own. */
const MOST_FILES = 1000

function isWanted(path: string): boolean {
  const inside = path.split('/').slice(1)
  return inside.length <= MOST_FOLDER_DEPTH + 1 && !inside.some((part) => part.startsWith('.'))
}

function requireFew(files: NamedFile[]): NamedFile[] {
  if (files.length <= MOST_FILES) return files
  throw inputError('The folder holds too many files.', 'Choose the files, or a folder inside it.')
}

async function* filesUnder(entry: FileSystemEntry, name: string): AsyncIterable<NamedFile> {
  if (!isWanted(name)) return
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    )
    return yield { name, file }
  }
  // A reader gives its entries in batches, and an empty one at the end.
  const reader = (entry as FileSystemDirectoryEntry).createReader()
  const nextBatch = () =>
    new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject))
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    for (const child of batch) yield* filesUnder(child, `${name}/${child.name}`)
  }
}

export async function droppedFiles({ items }: DataTransfer): Promise<NamedFile[]> {
  const dropped = [...items].map((item) => ({
    entry: item.webkitGetAsEntry(),
    file: item.getAsFile(),
  }))
  const files: NamedFile[] = []
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory) {
      const before = files.length
      for await (const inside of filesUnder(entry, entry.name)) {
        files.push(inside)
        requireFew(files)
      }
      if (files.length > before) continue
      throw inputError('The folder is empty.', 'Choose one that holds a network.', {
        file: entry.name,
      })
    }
    if (file) files.push({ name: file.name, file })
  }
  return files
}

export async function pickFiles(kind: 'multiple' | 'webkitdirectory'): Promise<NamedFile[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', [kind]: true })
  await new Promise((resolve) => {
    input.addEventListener('change', resolve)
    input.addEventListener('cancel', resolve)
    input.click()
  })
  const files = [...(input.files ?? [])].map((file) => ({
    name: file.webkitRelativePath || file.name,
    file,
  }))
  return requireFew(files.filter(({ name }) => isWanted(name)))
}
