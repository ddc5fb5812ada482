import { app } from 'electron'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { writeAtomically } from '../engine/files'

const pixels = z.number().int()
const preferences = z
  .object({
    folder: z.string(),
    recent: z.array(z.array(z.string()).min(1)),
    bounds: z.object({ x: pixels, y: pixels, width: pixels, height: pixels }),
    maximized: z.boolean(),
    withoutSandbox: z.boolean(),
  })
  .partial()
type Preferences = z.infer<typeof preferences>

const file = () => join(app.getPath('userData'), 'preferences.json')

export function readPreferences(): Preferences {
  try {
    return preferences.parse(JSON.parse(readFileSync(file(), 'utf8')))
  } catch {
    return {}
  }
}

export function remember(change: Preferences): void {
  try {
    writeAtomically(file(), [JSON.stringify({ ...readPreferences(), ...change })])
  } catch (error) {
    console.warn('The preferences were not saved:', error)
  }
}
