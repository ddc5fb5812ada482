import { computed, shallowRef, watch } from 'vue'
import { shiftFrame, zoomFrame, type Frame, type Place } from './points'

const MOST_ZOOM = 10_000

/** The part of a plot on show. */
export function useFrame(whole: () => Frame) {
  const chosen = shallowRef<Frame | null>(null)
  const frame = computed(() => chosen.value ?? whole())

  const move = (to: Frame) => (chosen.value = to)
  const fit = () => (chosen.value = null)
  const span = ([[least, most]]: Frame) => most - least

  function zoom(factor: number, fixed?: Place) {
    const zoomed = zoomFrame(frame.value, factor, fixed)
    const magnification = span(whole()) / span(zoomed)
    if (magnification <= 1) fit()
    else if (magnification < MOST_ZOOM) move(zoomed)
  }

  // Recolouring brings new points in the same places, and keeps the frame.
  watch(() => String(whole()), fit)
  const isWhole = computed(() => chosen.value === null)
  return {
    frame,
    isWhole,
    fit,
    zoom,
    pan: (by: Place) => move(shiftFrame(frame.value, by)),
  }
}
