import { degreeBackground } from './blockmodel/background'
import { netOut, type Approach } from './blockmodel/net-out'
import { ratioEffects } from './blockmodel/ratio-effect'
import { searchDegreeCorrected } from './blockmodel/search-degree-corrected'
import type { Method } from './method'

export const DEGREE_CORRECTED: Approach = {
  background: degreeBackground,
  search: searchDegreeCorrected,
  effects: ({ layering }, labels, task, job) => ratioEffects(layering, labels, task, job),
}

/** A block model in which every node has its own propensity to link, and the covariate multiplies it. */
export const degreeCorrected: Method = (task, job) => netOut(DEGREE_CORRECTED, task, job)
