import { bestLinked, MOST_IN_PART } from '@core/queries/best-linked'
import { computed, shallowRef, watch } from 'vue'
import { useQuery } from '../engine/useQuery'
import type { Camera, Positions } from './camera'
import { nodesInView } from './lookup'

/** Milliseconds for which the picture must hold still. */
const PAUSE = 180

export interface Sight {
  camera: Camera
  positions: Positions
  degrees: Uint32Array
  selected: Uint8Array | null
  /** The one selected node, if there is just one. */
  centre?: number
}

/** Names and links for what is in view or selected. Null while the picture moves. */
export function usePart(runId: () => number | undefined, sight: () => Sight | null) {
  const current = computed(sight)
  const asked = shallowRef<{ of: number | number[]; total: number } | null>(null)

  function ask({ camera, positions, degrees, selected, centre }: Sight) {
    if (centre !== undefined) return { of: centre, total: degrees[centre] }
    const nodes = nodesInView(camera, positions, selected)
    const of = bestLinked(nodes, MOST_IN_PART.nodes, (node) => degrees[node])
    return { of, total: nodes.length }
  }

  watch(
    current,
    (now, _, onCleanup) => {
      asked.value = null
      const timer = setTimeout(() => (asked.value = now && ask(now)), PAUSE)
      onCleanup(() => clearTimeout(timer))
    },
    { immediate: true },
  )

  const { answer, pending } = useQuery(
    'networkPart',
    () => asked.value && { runId: runId(), of: asked.value.of },
  )
  return computed(() =>
    asked.value && answer.value && !pending.value
      ? { ...answer.value, total: asked.value.total }
      : null,
  )
}
