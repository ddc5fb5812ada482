const ZERO = 0x30
/** Decimal ids of up to this many digits fit a 32-bit integer. */
const MOST_DIGITS = 9
const SHORT = 12
/** The table by number may be this many times as long as there are ids. */
const SPARSEST = 8
const encoder = new TextEncoder()
const decoder = new TextDecoder('utf-8', { ignoreBOM: true })

let spelling = new Uint8Array(256)

/** Puts a text's UTF-8 in `spelling`, and returns its length. */
function spell(text: string): number {
  if (3 * text.length > spelling.length) spelling = new Uint8Array(3 * text.length)
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code >= 0x80) return encoder.encodeInto(text, spelling).written
    spelling[i] = code
  }
  return text.length
}

/**
 * Distinct texts, numbered from 0 in order of arrival. They are held as UTF-8 in one array, because
 * a Map stops at 16 million entries. Small numbers are found by place, and all else by hash.
 */
export class NodeIds {
  count = 0
  private text = new Uint8Array(1024)
  /** Id i is `text[starts[i]…starts[i + 1])`. */
  private starts = new Uint32Array(256)
  /** Pairs of a key (see `keyOf`) and an index plus one; 0 for the latter marks a free slot. */
  private slots = new Int32Array(512)
  private slotsUsed = 0
  /** The index plus one of each number below its length; 0 for one that is absent. */
  private byNumber = new Int32Array(16)

  static from(strings: Iterable<string>): NodeIds {
    const ids = new NodeIds()
    for (const text of strings) ids.add(text)
    return ids
  }

  get(index: number): string {
    const { text } = this
    const start = this.starts[index]
    const end = this.starts[index + 1]
    // A call to the decoder costs more than spelling out a short id.
    let plain = ''
    for (let at = start; end - start <= SHORT && at < end && text[at] < 0x80; at++) {
      plain += String.fromCharCode(text[at])
    }
    return plain.length === end - start ? plain : decoder.decode(text.subarray(start, end))
  }

  /** Whether an id is a short decimal without leading zeros. */
  isPlainNumber(index: number): boolean {
    return keyOf(this.text, this.starts[index], this.starts[index + 1]) >= 0
  }

  /** −1 when absent. */
  indexOf(text: string): number {
    const length = spell(text)
    return this.find(spelling, 0, length)
  }

  /** The index of `text`, which is added if it is new. */
  add(text: string): number {
    const length = spell(text)
    return this.intern(spelling, 0, length)
  }

  /** `add`, for the decimal spelling of a whole number below 10⁹. */
  addNumber(number: number): number {
    const end = 10
    let start = end
    let rest = number
    do spelling[--start] = ZERO + (rest % 10)
    while ((rest = (rest / 10) | 0) > 0)
    return this.internKey(number, spelling, start, end)
  }

  /** `add`, for one of another's ids. */
  addFrom({ text, starts }: NodeIds, index: number): number {
    return this.intern(text, starts[index], starts[index + 1])
  }

  /** `indexOf`, for UTF-8 bytes. */
  find(bytes: Uint8Array, start: number, end: number): number {
    const key = keyOf(bytes, start, end)
    if (this.isByNumber(key)) return this.byNumber[key] - 1
    return this.slots[this.slotOf(key, bytes, start, end) + 1] - 1
  }

  /** `add`, for UTF-8 bytes. */
  intern(bytes: Uint8Array, start: number, end: number): number {
    return this.internKey(keyOf(bytes, start, end), bytes, start, end)
  }

  clone(): NodeIds {
    const copy = new NodeIds()
    copy.count = this.count
    copy.text = this.text.slice()
    copy.starts = this.starts.slice()
    copy.slots = this.slots.slice()
    copy.slotsUsed = this.slotsUsed
    copy.byNumber = this.byNumber.slice()
    return copy
  }

  private isByNumber(key: number): boolean {
    return key >= 0 && key < this.byNumber.length
  }

  private internKey(key: number, bytes: Uint8Array, start: number, end: number): number {
    if (key >= this.byNumber.length && key < SPARSEST * this.count) this.cover(key)
    if (this.isByNumber(key)) return (this.byNumber[key] ||= this.append(bytes, start, end)) - 1
    const slot = this.slotOf(key, bytes, start, end)
    if (this.slots[slot + 1] !== 0) return this.slots[slot + 1] - 1
    this.slots[slot] = key
    this.slots[slot + 1] = this.append(bytes, start, end)
    if (++this.slotsUsed * 3 > this.slots.length) this.growSlots(2 * this.slots.length)
    return this.count - 1
  }

  /** Lengthens `byNumber` to reach this number, and enters those that were hashed before it did. */
  private cover(number: number): void {
    const { slots } = this
    const byNumber = new Int32Array(2 ** (32 - Math.clz32(number)))
    byNumber.set(this.byNumber)
    this.byNumber = byNumber
    for (let slot = 0; slot < slots.length; slot += 2) {
      if (slots[slot + 1] !== 0 && this.isByNumber(slots[slot])) {
        byNumber[slots[slot]] = slots[slot + 1]
      }
    }
  }

  /** The slot that holds these bytes, or the free one where they belong. */
  private slotOf(key: number, bytes: Uint8Array, start: number, end: number): number {
    const { slots } = this
    const mask = slots.length - 2
    for (let slot = scatter(key) & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1]
      if (entry === 0) return slot
      if (slots[slot] === key && (key >= 0 || this.holds(entry - 1, bytes, start, end))) return slot
    }
  }

  private holds(index: number, bytes: Uint8Array, start: number, end: number): boolean {
    let at = this.starts[index]
    if (this.starts[index + 1] - at !== end - start) return false
    for (let i = start; i < end; i++) if (this.text[at++] !== bytes[i]) return false
    return true
  }

  /** Returns the new count. */
  private append(bytes: Uint8Array, start: number, end: number): number {
    let at = this.starts[this.count]
    if (at + end - start > this.text.length) {
      const text = new Uint8Array(Math.ceil(1.5 * (at + end - start)))
      text.set(this.text)
      this.text = text
    }
    if (this.count + 1 === this.starts.length) {
      const starts = new Uint32Array(2 * this.starts.length)
      starts.set(this.starts)
      this.starts = starts
    }
    for (let i = start; i < end; i++) this.text[at++] = bytes[i]
    this.starts[++this.count] = at
    return this.count
  }

  private growSlots(length: number): void {
    const old = this.slots
    const slots = new Int32Array(length)
    const mask = slots.length - 2
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue
      let slot = scatter(old[from]) & mask
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask
      slots[slot] = old[from]
      slots[slot + 1] = old[from + 1]
    }
    this.slots = slots
  }
}

/**
 * A short decimal without leading zeros is its own key, so finding it compares no text. Anything
 * else gets a negative hash (FNV-1a).
 */
function keyOf(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start
  if (length === 1 || (length > 1 && length <= MOST_DIGITS && bytes[start] !== ZERO)) {
    let value = 0
    let i = start
    for (; i < end; i++) {
      const digit = bytes[i] - ZERO
      if (digit < 0 || digit > 9) break
      value = (value * 10 + digit) | 0
    }
    if (i === end) return value
  }
  let hash = 0x811c9dc5 | 0
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193)
  return hash | 0x80000000
}

function scatter(key: number): number {
  const mixed = Math.imul(key ^ (key >>> 16), 0x9e3779b1)
  return mixed ^ (mixed >>> 15)
}
