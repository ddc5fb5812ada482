import { auto, degreeCorrected, refined } from './block-models'
import { casc } from './comparators/casc'
import { pcabmMle, pcabmScwa } from './comparators/pcabm'
import { sca } from './comparators/sca'
import { scc } from './comparators/scc'
import type { MethodName } from './descriptors'
import { leiden } from './leiden'
import type { Method } from './method'
import { algorithm1 } from './paper/algorithm-1'
import { algorithm2 } from './paper/algorithm-2'

export const IMPLEMENTATIONS: Record<MethodName, Method> = {
  auto,
  refined,
  'degree-corrected': degreeCorrected,
  'algorithm-2': algorithm2,
  'algorithm-1': algorithm1,
  leiden,
  sca,
  scc,
  casc,
  'pcabm-scwa': pcabmScwa,
  'pcabm-mle': pcabmMle,
}
