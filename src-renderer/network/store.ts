import type { NetworkScope } from '@core/queries/network-view'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { useRuns } from '../state/runs'

export type Arrangement = 'overview' | 'grouped' | 'embedding'
export type Step =
  { kind: 'members'; community: number } | { kind: 'neighbours'; node: number; name: string }

/** A network with more nodes than this opens as a graph of its communities. */
const LARGE = 1000
const LONGEST_TRAIL = 4

/** Where the user is in the network; it outlasts a visit to another view. */
export const useNetwork = defineStore('network', () => {
  const runs = useRuns()
  const chosen = ref<Arrangement | null>(null)
  const trail = shallowRef<Step[]>([])

  const arrangement = computed<Arrangement>({
    get() {
      const isLarge = (runs.current?.summary.nodes.analysed ?? 0) > LARGE
      const wanted = chosen.value ?? (isLarge ? 'overview' : 'grouped')
      return wanted === 'overview' && trail.value.length ? 'grouped' : wanted
    },
    set(value) {
      chosen.value = value
      if (value === 'overview') trail.value = []
    },
  })

  const scope = computed<NetworkScope>(() => {
    const step = trail.value.at(-1)
    if (!step) return { kind: arrangement.value === 'overview' ? 'communities' : 'nodes' }
    return step.kind === 'members' ? step : { kind: step.kind, node: step.node }
  })

  const showMembers = (community: number) => (trail.value = [{ kind: 'members', community }])
  function showNeighbours({ node, name }: { node: number; name: string }) {
    const others = trail.value.filter((step) => step.kind === 'members' || step.node !== node)
    trail.value = [...others.slice(1 - LONGEST_TRAIL), { kind: 'neighbours', node, name }]
  }
  const goBackTo = (depth: number) => (trail.value = trail.value.slice(0, depth))

  watch(
    () => runs.current?.id,
    () => {
      chosen.value = null
      trail.value = []
    },
    { flush: 'sync' },
  )
  watch(
    () => runs.current?.summary.scale,
    () => (trail.value = trail.value.filter(({ kind }) => kind !== 'members')),
    { flush: 'sync' },
  )
  return { arrangement, trail, scope, showMembers, showNeighbours, goBackTo }
})
