import { MAX_COLOURS } from '@core/queries/appearance'
import { expect, test } from 'vitest'
import { groupColour } from '../../../src-renderer/design/palette'

test.each(['light', 'dark'])('each coloured group has its own colour in the %s theme', (theme) => {
  const colours = Array.from({ length: MAX_COLOURS }, (_, index) => groupColour({ index }, theme))
  const greys = [groupColour('pooled', theme), groupColour('missing', theme)]
  expect(new Set([...colours, ...greys]).size).toBe(MAX_COLOURS + 2)
  expect(groupColour({ index: MAX_COLOURS }, theme)).toBe(greys[0])
})
