import { additiveEffects } from './blockmodel/additive-effect'
import { levelBackground } from './blockmodel/background'
import { netOut, type Approach } from './blockmodel/net-out'
import { searchRefined } from './blockmodel/search-refined'
import type { Method } from './method'

export const REFINED: Approach = {
  background: levelBackground,
  search: searchRefined,
  effects: additiveEffects,
}

/** The paper's model, fitted by its likelihood from spectral starts. */
export const refined: Method = (task, job) => netOut(REFINED, task, job)
