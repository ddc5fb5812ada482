import { decodeMessage, encodeMessage } from '@core/api/protocol'
import { expect, test } from 'vitest'

const encode = (output) => encodeMessage({ type: 'result', id: 1, output })

test('typed arrays, parts of them and non-finite numbers arrive as they left', () => {
  const output = {
    flags: Uint8Array.of(1, 2, 3),
    axes: [Float64Array.of(0.1, NaN), Float32Array.of(1, 2, 3, 4).subarray(1, 3)],
    empty: new Int32Array(),
    scores: [NaN, -Infinity, null, 'NaN', 'Zoë 北京'],
  }
  expect(decodeMessage(encode(output)).output).toEqual(output)
  const atAnOffset = Buffer.concat([Buffer.alloc(3), encode(output)]).subarray(3)
  expect(decodeMessage(atAnOffset).output).toEqual(output)
})

test('a typed array costs its own bytes and little more', () => {
  expect(encode(new Float32Array(1e5).fill(Math.PI)).length).toBeLessThan(4e5 + 200)
})
