import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'

const FOLDER = resolve('..', 'shared', 'data')

export const sharedData = (...parts: string[]) => join(FOLDER, ...parts)

/** The real networks are not part of the project. Tests of them skip when they are absent. */
export const skipSharedData = !existsSync(FOLDER)
