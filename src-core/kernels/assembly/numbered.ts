// The lines of formats/networks/numbered-rows.ts, read eight bytes at a time.
import { index, setIndex } from './lanes'

const LF: u8 = 10
const CR: u8 = 13
const POINT: u8 = 46
const ZERO: u8 = 48

function isDigit(byte: u8): bool {
  return <u32>byte - ZERO <= 9
}

/**
 * Stores the number that starts at `text`, and returns its length. That is 0 unless it has one to
 * nine digits and no leading zero.
 */
function readNumber(text: usize, target: usize): usize {
  const digits = load<u64>(text) ^ 0x3030303030303030
  // Adding 0x76 sets the top bit of any byte above 9. A carry disturbs only later bytes.
  const others = (digits | (digits + 0x7676767676767676)) & 0x8080808080808080
  let length = <usize>(ctz(others) >> 3)
  if (length == 0 || (length > 1 && <u8>digits == 0)) return 0
  // Adjoining digits are joined into pairs, those into fours, and those into one number.
  let value = digits << (64 - 8 * length)
  value = (value * 10 + (value >> 8)) & 0x00ff00ff00ff00ff
  value = (value * 100 + (value >> 16)) & 0x0000ffff0000ffff
  let number = <u32>(value * 10000 + (value >> 32))
  if (length == 8 && isDigit(load<u8>(text + 8))) {
    number = 10 * number + load<u8>(text + length++) - ZERO
  }
  store<u32>(target, number)
  return length
}

/**
 * Reads at most `to` lines from byte `start` of a text that ends with a zero byte. `numbers` gets two
 * for each line; `weights`, if given, where its weight starts and ends. `result` gets how many
 * lines were read, and where the next starts. Not for sharing.
 */
export function readNumberedRows(
  _from: usize,
  to: usize,
  _out: usize,
  text: usize,
  start: usize,
  delimiter: u32,
  numbers: usize,
  weights: usize,
  result: usize,
): void {
  let row: usize = 0
  for (; row < to; row++) {
    let at = text + start
    let length = readNumber(at, numbers + (row << 3))
    if (length == 0 || load<u8>(at + length) != delimiter) break
    at += length + 1
    length = readNumber(at, numbers + (row << 3) + 4)
    if (length == 0) break
    at += length
    if (weights) {
      if (load<u8>(at++) != delimiter) break
      const first = at
      while (isDigit(load<u8>(at)) || load<u8>(at) == POINT) at++
      if (at == first) break
      setIndex(weights, 2 * row, first - text)
      setIndex(weights, 2 * row + 1, at - text)
    }
    if (load<u8>(at) == CR) at++
    if (load<u8>(at) != LF) break
    start = at + 1 - text
  }
  setIndex(result, 0, row)
  setIndex(result, 1, start)
}

/** Writes each number's entry in a table, less one; −1 if the table is too short. */
export function lookUpNumbers(
  from: usize,
  to: usize,
  _out: usize,
  numbers: usize,
  table: usize,
  length: usize,
  entries: usize,
): void {
  for (let i = from; i < to; i++) {
    const number = index(numbers, i)
    setIndex(entries, i, (number < length ? index(table, number) : 0) - 1)
  }
}
