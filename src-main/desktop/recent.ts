import type { RecentEntry } from '@core/api/host'
import { existsSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { readPreferences, remember } from './preferences'

const MOST = 8

const idOf = (paths: string[]) => JSON.stringify([...paths].sort())
const stored = () => readPreferences().recent ?? []

/** Files opened together are one entry. One with a file missing is hidden, as its disk may return. */
export const recentEntries = (): RecentEntry[] =>
  stored()
    .filter((paths) => paths.every((path) => existsSync(path)))
    .map((paths) => ({
      id: idOf(paths),
      name: paths.map((path) => basename(path)).join(', '),
      folder: dirname(paths[0]),
    }))

export const recentPaths = (id: string) => stored().find((paths) => idOf(paths) === id) ?? []

export function addRecent(paths: string[]): void {
  if (paths.length === 0) return
  const others = stored().filter((other) => idOf(other) !== idOf(paths))
  remember({ recent: [paths, ...others].slice(0, MOST) })
}

export const clearRecent = () => remember({ recent: [] })
