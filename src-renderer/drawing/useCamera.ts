import { computed, shallowRef } from 'vue'
import type { Frame, Place } from '../embedding/points'
import { cameraOn, panned, zoomed, type Camera } from './camera'

const MOST_ZOOM = 5000

/** Shows the `whole` frame, and follows it, until the user zooms or pans. */
export function useCamera(whole: () => Frame, size: () => Place) {
  const chosen = shallowRef<Camera | null>(null)
  const fitted = computed(() => cameraOn(whole(), size()))
  const camera = computed(() => {
    const [width, height] = size()
    return chosen.value ? { ...chosen.value, width, height } : fitted.value
  })

  function moveTo(to: Camera) {
    const zoom = to.scale / fitted.value.scale
    if (zoom <= MOST_ZOOM) chosen.value = zoom < 0.999 ? null : to
  }

  return {
    camera,
    zoom: computed(() => camera.value.scale / fitted.value.scale),
    isWhole: computed(() => !chosen.value),
    fit: () => (chosen.value = null),
    show: (frame: Frame) => moveTo(cameraOn(frame, size())),
    pan: (by: Place) => (chosen.value = panned(camera.value, by)),
    zoomBy: (factor: number, pixel: Place = [size()[0] / 2, size()[1] / 2]) =>
      moveTo(zoomed(camera.value, factor, pixel)),
  }
}
