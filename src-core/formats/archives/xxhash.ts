// XXH64 with seed 0, the checksum of Zstandard. A lane takes in each fourth 64-bit word by
//   lane ← rotl(lane + word · P2, 31) · P1  (mod 2⁶⁴).
import { concatenated } from '../../base/vectors'

const [P1, P2, P3] = [0x9e3779b185ebca87n, 0xc2b2ae3d27d4eb4fn, 0x165667b19e3779f9n]
const [P4, P5] = [0x85ebca77c2b2ae63n, 0x27d4eb2f165667c5n]
const STRIPE_BYTES = 32

const wrap = (value: bigint) => BigInt.asUintN(64, value)
const rotate = (value: bigint, bits: bigint) => wrap(value << bits) | (wrap(value) >> (64n - bits))
const round = (lane: bigint, word: bigint) => wrap(rotate(lane + word * P2, 31n) * P1)

export class XxHash64 {
  private readonly lanes = BigUint64Array.of(P1 + P2, P2, 0n, -P1)
  private rest = new Uint8Array(0)
  private length = 0

  add(chunk: Uint8Array): void {
    const bytes = concatenated(Uint8Array, this.rest, chunk)
    const whole = bytes.length - (bytes.length % STRIPE_BYTES)
    const words = new BigUint64Array(bytes.buffer, 0, whole / 8)
    const { lanes } = this
    // `round` written out with literals, which V8 compiles to machine arithmetic.
    for (let i = 0; i < words.length; i++) {
      const sum = BigInt.asUintN(64, lanes[i & 3] + words[i] * 0xc2b2ae3d27d4eb4fn)
      lanes[i & 3] = BigInt.asUintN(64, ((sum << 31n) | (sum >> 33n)) * 0x9e3779b185ebca87n)
    }
    this.rest = bytes.slice(whole)
    this.length += chunk.length
  }

  digest(): bigint {
    const { lanes, rest, length } = this
    let hash = P5
    if (length >= STRIPE_BYTES) {
      hash = [1n, 7n, 12n, 18n].reduce((sum, bits, i) => sum + rotate(lanes[i], bits), 0n)
      for (const lane of lanes) hash = (hash ^ round(0n, lane)) * P1 + P4
    }
    hash += BigInt(length)
    const view = new DataView(rest.buffer)
    let at = 0
    for (; at + 8 <= rest.length; at += 8) {
      hash = rotate(hash ^ round(0n, view.getBigUint64(at, true)), 27n) * P1 + P4
    }
    for (; at + 4 <= rest.length; at += 4) {
      hash = rotate(hash ^ (BigInt(view.getUint32(at, true)) * P1), 23n) * P2 + P3
    }
    for (const byte of rest.subarray(at)) hash = rotate(hash ^ (BigInt(byte) * P5), 11n) * P1
    hash = wrap(hash)
    hash = wrap((hash ^ (hash >> 33n)) * P2)
    hash = wrap((hash ^ (hash >> 29n)) * P3)
    return hash ^ (hash >> 32n)
  }
}
