// Björn Ottosson's Oklab in polar form, where equal steps look about equally large.

export interface Oklch {
  /** From 0 to 1. */
  lightness: number
  chroma: number
  /** In radians. */
  hue: number
}

const RGB_TO_CONES = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
]
const CONES_TO_LAB = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766],
]
const LAB_TO_CONES = [
  [1, 0.3963377774, 0.2158037573],
  [1, -0.1055613458, -0.0638541728],
  [1, -0.0894841775, -1.291485548],
]
const CONES_TO_RGB = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
]

const times = (matrix: number[][], [x, y, z]: number[]) =>
  matrix.map(([a, b, c]) => a * x + b * y + c * z)
const toLinear = (value: number) =>
  value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4
const fromLinear = (value: number) =>
  value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055

/** Red, green and blue of `#rrggbb`, from 0 to 255. */
export const channelsOf = (hex: string) =>
  [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16))

export const hexOf = (channels: number[]) =>
  `#${channels.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`

export function toOklch(hex: string): Oklch {
  const linear = channelsOf(hex).map((value) => toLinear(value / 255))
  const [lightness, a, b] = times(CONES_TO_LAB, times(RGB_TO_CONES, linear).map(Math.cbrt))
  return { lightness, chroma: Math.hypot(a, b), hue: Math.atan2(b, a) }
}

/** A colour that a screen cannot show gives up chroma, and keeps its lightness and hue. */
export function fromOklch({ lightness, chroma, hue }: Oklch): string {
  const lab = [lightness, chroma * Math.cos(hue), chroma * Math.sin(hue)]
  const cones = times(LAB_TO_CONES, lab).map((value) => value ** 3)
  const linear = times(CONES_TO_RGB, cones)
  const isShown = linear.every((value) => value > -1e-4 && value < 1 + 1e-4)
  if (!isShown && chroma > 1e-3) return fromOklch({ lightness, chroma: 0.95 * chroma, hue })
  return hexOf(linear.map((value) => 255 * fromLinear(Math.min(1, Math.max(0, value)))))
}
