import type { CustomSeriesOption } from 'echarts'
import { PRINT_SCALE } from '../charts/print-chart'
import type { Frame } from './points'
import { rasterise, type Dots } from './raster'

type Area = Record<'x' | 'y' | 'width' | 'height', number>

/** Dots as one picture between the axes, painted afresh for each frame, size and saved figure. */
export const pictureSeries = (dots: Dots, frame: Frame): CustomSeriesOption => ({
  type: 'custom',
  silent: true,
  data: [[frame[0][0], frame[1][0]]],
  renderItem({ coordSys }, api) {
    const { x, y, width, height } = coordSys as unknown as Area
    const isSaved = api.getZr().painter.getType() === 'svg'
    const scale = isSaved ? PRINT_SCALE : api.getDevicePixelRatio()
    const image = document.createElement('canvas')
    image.width = Math.max(1, scale * width)
    image.height = Math.max(1, scale * height)
    const pixels = rasterise({ ...dots, size: scale * dots.size }, frame, image.width, image.height)
    image.getContext('2d')!.putImageData(new ImageData(pixels, image.width), 0, 0)
    return { type: 'image', style: { image, x, y, width, height } }
  },
})
