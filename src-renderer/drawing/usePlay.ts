import { onScopeDispose, ref } from 'vue'

/** Milliseconds: a look at the start, the move, and a look at the end. */
const [LEAD, MOVE, REST] = [900, 2000, 900]

export const prefersStillness = () => matchMedia('(prefers-reduced-motion: reduce)').matches

/** Takes a value smoothly from 0 to 1, once it `isReady`; until then it waits at 0. */
export function usePlay(isReady: () => boolean) {
  /** Null when it is not playing. */
  const value = ref<number | null>(null)
  let request = 0

  function stop() {
    cancelAnimationFrame(request)
    value.value = null
  }

  function play() {
    stop()
    let start = performance.now()
    const step = () => {
      if (!isReady()) start = performance.now()
      const elapsed = performance.now() - start
      if (elapsed > LEAD + MOVE + REST) return stop()
      const time = Math.min(1, Math.max(0, (elapsed - LEAD) / MOVE))
      value.value = time * time * (3 - 2 * time)
      request = requestAnimationFrame(step)
    }
    step()
  }

  onScopeDispose(stop)
  return { value, play, stop }
}
