// Degree correction erases structure that is degree, and without it hubs pass for communities. The
// shape of the degrees says which risk the network runs.
import type { Job } from '../base/job'
import { labelCount } from '../base/labels'
import { scoped } from '../linalg/heap'
import { splitIntoLayers } from './blockmodel/layers'
import { searchNetted, spans, withBefore } from './blockmodel/net-out'
import { DEGREE_CORRECTED } from './degree-corrected'
import { degreeShape, evenWithin } from './degree-shape'
import type { Method, Task } from './method'
import { REFINED } from './refined'

/** Past this many communities the refined search is slow, and gains little. */
const MOST_REFINED = 24

const APPROACHES = { refined: REFINED, 'degree-corrected': DEGREE_CORRECTED }

export const auto: Method = (task, job) => {
  const { method, reason, found } = scoped(() => choose(task, job))
  return { ...withBefore(APPROACHES[method], found, task, job), choice: { method, reason } }
}

function choose(task: Task, job: Job) {
  const { layers, netted } = spans(task, job)
  const layering = splitIntoLayers(task, layers())
  const { shape, dispersion } = degreeShape(layering)
  const refined = (because: string) => ({
    method: 'refined' as const,
    reason: `${because}, so a plain block model is used.`,
    found: searchNetted(REFINED, layering, task, netted()),
  })
  if (shape === 'even') return refined('Degrees vary no more than chance would make them')
  if (shape === 'classes') {
    return refined(
      'Degrees fall into a few distinct classes, which correcting for degree would erase',
    )
  }

  const found = searchNetted(DEGREE_CORRECTED, layering, task, netted())
  if (labelCount(found.labels) <= MOST_REFINED && evenWithin(layering, found.labels)) {
    return refined('Within a community, degrees vary no more than chance would make them')
  }
  if (shape === 'unclear' && !found.supported) {
    return refined('Correcting for degree leaves no communities, and degrees may fall into classes')
  }
  const times = dispersion.toLocaleString('en', { maximumSignificantDigits: 2 })
  const reason = `Degrees vary ${times} times as much as chance would make them, so each node’s own tendency to link is allowed for.`
  return { method: 'degree-corrected' as const, reason, found }
}
