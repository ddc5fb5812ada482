// One array in NumPy's format (numpy.lib.format). Its header is matched as text, never evaluated.
import { inputError } from '../../base/errors'
import type { Job } from '../../base/job'
import { Cursor } from '../cursor'
import type { DenseArray } from '../networks/array'
import type { ByteSource } from '../source'

export const MAGIC = '\x93NUMPY'
/** Electron allows an array 2 GiB. */
const MOST_BYTES = 2_000_000_000

/** By kind and size in bytes. */
const NUMBERS: Record<string, (buffer: ArrayBuffer) => DenseArray['values']> = {
  b1: (buffer) => new Uint8Array(buffer),
  u1: (buffer) => new Uint8Array(buffer),
  u2: (buffer) => new Uint16Array(buffer),
  u4: (buffer) => new Uint32Array(buffer),
  u8: (buffer) => new BigUint64Array(buffer),
  i1: (buffer) => new Int8Array(buffer),
  i2: (buffer) => new Int16Array(buffer),
  i4: (buffer) => new Int32Array(buffer),
  i8: (buffer) => new BigInt64Array(buffer),
  f2: (buffer) => new Float32Array(new Uint16Array(buffer)).map(fromHalf),
  f4: (buffer) => new Float32Array(buffer),
  f8: (buffer) => new Float64Array(buffer),
}

/** Its header is read at once, and its values when asked for. */
export class NpyArray {
  readonly shape: number[]
  readonly length: number
  /** Such as f8 or U12; empty for records. */
  private readonly type: string
  private readonly bigEndian: boolean
  private readonly columnMajor: boolean
  private readonly start: number

  /** `file` is the source's name, or its archive's. */
  constructor(
    private readonly source: ByteSource,
    private readonly file: string,
  ) {
    const cursor = new Cursor(source.chunks(), file)
    try {
      const lead = cursor.take(MAGIC.length + 2)
      if (String.fromCharCode(...lead.subarray(0, MAGIC.length)) !== MAGIC) throw damaged(file)
      const size = cursor.take(lead[MAGIC.length] === 1 ? 2 : 4)
      const length = size.reduceRight((sum, byte) => 256 * sum + byte, 0)
      const header = new TextDecoder().decode(cursor.take(Math.min(length, 1 << 20)))
      const shape = /'shape': *\(([\d, L]*)\)/.exec(header)?.[1]
      const order = /'fortran_order': *(True|False)/.exec(header)?.[1]
      if (shape === undefined || !order) throw damaged(file)
      const [, byteOrder, type = ''] = /'descr': *'([<>|=]?)(\w+)'/.exec(header) ?? []
      this.shape = shape.match(/\d+/g)?.map(Number) ?? []
      this.length = this.shape.reduce((product, side) => product * side, 1)
      this.type = type
      this.bigEndian = byteOrder === '>'
      this.columnMajor = order === 'True'
      this.start = cursor.position
    } finally {
      cursor.close()
    }
  }

  get isNumeric(): boolean {
    return Object.hasOwn(NUMBERS, this.type)
  }

  get isText(): boolean {
    return /^[SU][1-9]\d*$/.test(this.type)
  }

  numbers(job: Job): DenseArray {
    const { shape, type, columnMajor, file } = this
    if (!this.isNumeric) {
      const kind = { O: 'pickled Python objects', c: 'complex numbers' }[type[0]]
      throw inputError(
        `The array holds ${kind ?? `values of a type (${type || 'records'})`} that Netout cannot read.`,
        type[0] === 'c'
          ? 'Save their magnitudes: np.save("matrix.npy", np.abs(x)).'
          : 'Save plain numbers with np.save("matrix.npy", x.astype(float)), or names with pd.DataFrame(x).to_csv("edges.csv", index=False).',
        { file },
      )
    }
    const size = Number(type.slice(1))
    return { shape, columnMajor, values: NUMBERS[type](this.bytes(size, size, job).buffer) }
  }

  /** Each value, be it a number or text. */
  texts(job: Job): string[] {
    if (!this.isText) return Array.from(this.numbers(job).values, String)
    const unit = this.type[0] === 'U' ? 4 : 1
    const width = Number(this.type.slice(1))
    const bytes = this.bytes(unit * width, unit, job)
    const points = unit === 4 ? new Uint32Array(bytes.buffer) : undefined
    if (points?.some((point) => point > 0x10ffff)) throw damaged(this.file)
    const decoder = new TextDecoder()
    return Array.from({ length: this.length }, (_, i) => {
      const range = [i * width, (i + 1) * width]
      const text = points
        ? Array.from(points.subarray(...range), (point) => String.fromCodePoint(point)).join('')
        : decoder.decode(bytes.subarray(...range))
      return text.split('\0', 1)[0]
    })
  }

  /** Little-endian, in words of `unit` bytes. */
  private bytes(itemSize: number, unit: number, job: Job): Uint8Array<ArrayBuffer> {
    const { source, file, start } = this
    const length = this.length * itemSize
    if (start + length > (source.size ?? Infinity)) throw damaged(file)
    if (!(length <= MOST_BYTES)) {
      const remedy = 'Save one subject at a time, or a sparse matrix with scipy.sparse.save_npz.'
      throw inputError('The array is over 2 GB, which is Netout’s limit.', remedy, { file })
    }
    const bytes = new Uint8Array(length)
    const cursor = new Cursor(source.chunks(), file)
    try {
      cursor.skip(start)
      for (const piece of cursor.pieces(length)) {
        bytes.set(piece, cursor.position - piece.length - start)
        job.tick((cursor.position - start) / length)
      }
      // Reaching the end also has an archive test its checksum.
      if (!cursor.atEnd) {
        const reason = 'More data follow the array, as when several are saved to one file.'
        throw inputError(reason, 'Save one array, or stack them with np.stack.', { file })
      }
    } finally {
      cursor.close()
    }
    for (let at = 0; this.bigEndian && at < length; at += unit) {
      bytes.subarray(at, at + unit).reverse()
    }
    return bytes
  }
}

export const damaged = (file: string) =>
  inputError('The NumPy file is damaged or incomplete.', 'Save or download it again.', { file })

/** IEEE 754 half precision: a sign, 5 bits of exponent and 10 of fraction. */
function fromHalf(bits: number): number {
  const sign = bits >> 15 ? -1 : 1
  const exponent = (bits >> 10) & 31
  const fraction = (bits & 1023) / 1024
  if (exponent === 31) return fraction ? NaN : sign * Infinity
  return sign * (exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14)
}
