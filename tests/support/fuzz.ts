import { NetoutError } from '@core/base/errors'
import { Random } from '@core/base/random'
import { expect } from 'vitest'

/** Damages a sample in seeded ways. `read` must return or raise our own error, and must do some of each. */
export function fuzz(sample, read, rounds = 250) {
  const random = new Random(sample.length)
  const anywhere = (bytes) => random.below(bytes.length + 1)
  const mutations = [
    (bytes) => bytes.slice(0, anywhere(bytes)),
    (bytes) => bytes.fill(random.below(256), ...[anywhere(bytes)].flatMap((at) => [at, at + 1])),
    (bytes) =>
      bytes.fill(bytes[anywhere(bytes)] ?? 0, ...[anywhere(bytes)].flatMap((at) => [at, at + 1])),
    (bytes) => [...bytes.slice(0, anywhere(bytes)), ...bytes.slice(anywhere(bytes))],
  ]
  let refused = 0
  for (let round = 0; round < rounds; round++) {
    let bytes = [...Buffer.from(sample)]
    for (let times = round % 4; times > 0; times--) bytes = mutations[random.below(4)](bytes)
    try {
      read(Uint8Array.from(bytes), [5, 64, 4096][round % 3])
    } catch (error) {
      if (!(error instanceof NetoutError)) throw error
      refused++
    }
  }
  expect(refused).toBeGreaterThan(0)
  expect(refused).toBeLessThan(rounds)
}
