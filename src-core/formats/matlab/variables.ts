// The variables of a level 5 MAT-file, which MATLAB writes with -v6 and -v7.
import { Unzlib } from 'fflate'
import { inputError } from '../../base/errors'
import type { Job } from '../../base/job'
import { inflate } from '../archives/inflate'
import { Cursor } from '../cursor'
import { LIMITS } from '../limits'
import type { ByteSource } from '../source'

type Numbers = ArrayLike<number | bigint>

/** Matrices are stored by columns. A struct's fields are variables named `struct.field`. */
export type Variable = { name: string; rows: number; columns: number } & (
  | { kind: 'dense'; values: Numbers }
  /** Three axes or more, or a cell array of like matrices. */
  | { kind: 'stack'; values: Numbers; shape: number[] }
  | { kind: 'sparse'; values: Numbers; rowOf: Numbers; columnStarts: Numbers }
  | { kind: 'text'; texts: string[] }
)

const HEADER_BYTES = 128
const [MATRIX, COMPRESSED, UTF_8] = [14, 15, 16]
const [CELL, STRUCT, CHARACTERS, SPARSE, DOUBLE, UINT_64] = [1, 2, 4, 5, 6, 15]
const [LOGICAL, COMPLEX] = [0x200, 0x800]
const [UINT_8_STORAGE, DOUBLE_STORAGE] = [2, 9]
const STORAGE = {
  1: Int8Array,
  2: Uint8Array,
  3: Int16Array,
  4: Uint16Array,
  5: Int32Array,
  6: Uint32Array,
  7: Float32Array,
  9: Float64Array,
  12: BigInt64Array,
  13: BigUint64Array,
  16: Uint8Array,
  17: Uint16Array,
  18: Uint32Array,
}

export const damagedMatFile = (file: string) =>
  inputError('The MAT-file is damaged.', 'Download it again, or save it again with save -v7.', {
    file,
  })

export function readVariables(source: ByteSource, job: Job): Variable[] {
  const file = source.name
  const cursor = new Cursor(source.chunks(), file)
  function* ticking(chunks: Iterable<Uint8Array>) {
    for (const chunk of chunks) {
      job.tick(source.progress?.() ?? cursor.position / (source.size ?? Infinity))
      yield chunk
    }
  }
  try {
    const littleEndian = cursor.take(HEADER_BYTES)[HEADER_BYTES - 2] === 'I'.charCodeAt(0)
    const outer = new ElementReader(cursor, littleEndian, file)
    const variables: Variable[] = []
    while (!cursor.atEnd) {
      const [type, length] = outer.words()
      if (type !== COMPRESSED && type !== MATRIX) throw damagedMatFile(file)
      const stored = cursor.pieces(length)
      const chunks =
        type === MATRIX ? stored : inflate(stored, new Unzlib(), () => damagedMatFile(file))
      const inner = new Cursor(ticking(chunks), file)
      const reader = new ElementReader(inner, littleEndian, file)
      variables.push(...reader.matrix(type === MATRIX ? length : reader.words()[1], '', 0))
      if (!inner.atEnd) throw damagedMatFile(file)
    }
    return variables
  } finally {
    cursor.close()
  }
}

class ElementReader {
  constructor(
    private readonly cursor: Cursor,
    private readonly littleEndian: boolean,
    private readonly file: string,
  ) {}

  words(): [number, number] {
    const view = new DataView(this.cursor.take(8).buffer)
    return [view.getUint32(0, this.littleEndian), view.getUint32(4, this.littleEndian)]
  }

  /** Reads all `length` bytes, and gives nothing for what cannot be a network or a column. */
  matrix(length: number, field: string, depth: number): Variable[] {
    if (length === 0) return []
    if (depth > LIMITS.nesting) throw damagedMatFile(this.file)
    const end = this.cursor.position + length
    const flags = Number(this.element().values[0])
    const known = (flags & 0xff) <= UINT_64 && !(flags & COMPLEX)
    const variables = known ? this.contents(flags, field, depth) : []
    if (this.cursor.position > end + 7) throw damagedMatFile(this.file)
    this.cursor.skip(end - this.cursor.position)
    return variables
  }

  private contents(flags: number, field: string, depth: number): Variable[] {
    const kind = flags & 0xff
    const [rows, columns, ...more] = Array.from(this.element().values, Number)
    const name = this.text(this.element()) || field
    if (![rows, columns, ...more].every((length) => length >= 0)) throw damagedMatFile(this.file)
    const size = more.reduce((all, length) => all * length, rows * columns)
    if (size === 0 || (more.length > 0 && kind < DOUBLE)) return []
    const shape = { name, rows, columns }
    const child = (own: string) => this.matrix(this.words()[1], own, depth + 1)

    if (kind === STRUCT && rows * columns === 1) {
      const width = Number(this.element().values[0])
      const names =
        this.text(this.element()).match(
          new RegExp(`[^]{${Math.max(1, Math.min(width, 256))}}`, 'g'),
        ) ?? []
      return names.flatMap((own) => child(`${name}.${own.replace(/\0.*/s, '')}`))
    }
    if (kind === CELL) {
      const cells: (Variable | undefined)[] = []
      while (cells.length < size) cells.push(child(name)[0])
      const texts = cells.map(onlyValue)
      return texts.some(Boolean) ? [{ ...shape, kind: 'text', texts }] : stacked(name, cells)
    }
    if (kind === CHARACTERS) {
      const letters = [...this.text(this.element())]
      if (rows > letters.length) return []
      const texts = Array.from({ length: rows }, () => '')
      letters.forEach((letter, at) => (texts[at % rows] += letter))
      return [{ name, rows, columns: 1, kind: 'text', texts: texts.map((text) => text.trim()) }]
    }
    if (kind === SPARSE) {
      const [rowOf, columnStarts] = [0, 1].map(() => this.element().values)
      const { values } = this.element(flags & LOGICAL ? Number(columnStarts[columns]) : 0)
      return [{ ...shape, kind: 'sparse', rowOf, columnStarts, values }]
    }
    if (kind < DOUBLE) return []
    const { values } = this.element()
    if (values.length !== size) throw damagedMatFile(this.file)
    if (size > rows * columns) {
      return [{ ...shape, kind: 'stack', values, shape: [rows, columns, ...more] }]
    }
    return [{ ...shape, kind: 'dense', values }]
  }

  /** MATLAB writes the `truths` of a sparse logical matrix a byte each, but tags them as doubles. */
  private element(truths = 0): { type: number; values: Numbers } {
    const tag = this.cursor.take(8)
    const view = new DataView(tag.buffer)
    const first = view.getUint32(0, this.littleEndian)
    // Up to four bytes of data share the tag.
    const small = first >>> 16
    const length = small || view.getUint32(4, this.littleEndian)
    const tagged = first & 0xffff
    const isBytes = tagged === DOUBLE_STORAGE && length < 8 * truths
    const type = isBytes ? UINT_8_STORAGE : tagged
    const Storage = STORAGE[type as keyof typeof STORAGE]
    const width = Storage?.BYTES_PER_ELEMENT
    if (!Storage || small > 4 || length % width || length >= 2 ** 31) {
      throw damagedMatFile(this.file)
    }
    const bytes = small ? tag.slice(4, 4 + small) : this.cursor.take(length)
    if (!small) this.cursor.skip((8 - (length % 8)) % 8)
    if (!this.littleEndian) {
      for (let at = 0; at < length; at += width) bytes.subarray(at, at + width).reverse()
    }
    return { type, values: new Storage(bytes.buffer as ArrayBuffer) }
  }

  private text({ type, values }: { type: number; values: Numbers }): string {
    if (type === UTF_8) return new TextDecoder().decode(values as Uint8Array)
    return Array.from(values, (code) => String.fromCharCode(Number(code))).join('')
  }
}

/** Nothing unless the cells are dense square matrices of one size. */
function stacked(name: string, cells: (Variable | undefined)[]): Variable[] {
  const side = cells[0]?.rows ?? 0
  const matrices = cells.flatMap((cell) =>
    cell?.kind === 'dense' && cell.rows === side && cell.columns === side ? [cell.values] : [],
  )
  if (matrices.length < cells.length) return []
  const values = new Float64Array(side * side * matrices.length)
  matrices.forEach((matrix, i) => values.set(Float64Array.from(matrix, Number), i * side * side))
  const shape = [side, side, matrices.length]
  return [{ name, rows: side, columns: side, kind: 'stack', values, shape }]
}

function onlyValue(variable?: Variable): string {
  if (variable?.rows !== 1 || variable.columns !== 1 || variable.kind === 'sparse') return ''
  return variable.kind === 'text' ? variable.texts[0] : String(variable.values[0])
}
