// The one set of data colours. The hues are Okabe and Ito's and Paul Tol's, which stay apart under
// the common colour blindnesses; groups past the tenth take the same hues in another lightness.
import type { Group } from './appearance'

export type ThemeName = 'light' | 'dark'

const PALETTES = {
  light: {
    hues: [
      '#0072b2',
      '#e69f00',
      '#009e73',
      '#cc79a7',
      '#56b4e9',
      '#d55e00',
      '#332288',
      '#999933',
      '#882255',
      '#3d3d3d',
    ],
    ramp: ['#e0b92a', '#5ab769', '#21918c', '#3b528b', '#440154'],
    heat: ['#f3f6fa', '#a9c8e6', '#4a8bc7', '#123f75'],
    diverging: ['#1f5fa8', '#92bbdf', '#f4f4f2', '#f0a582', '#b2301c'],
    pooled: '#9aa2ad',
    missing: '#d0d4da',
  },
  dark: {
    hues: [
      '#3d95d6',
      '#f0ab1f',
      '#1fb88c',
      '#dd8fba',
      '#9bd7fa',
      '#ea7326',
      '#8f7fee',
      '#e8df5a',
      '#c2477f',
      '#e4e4e4',
    ],
    ramp: ['#6b4fa8', '#3f7cb4', '#25a69a', '#7ad151', '#fde725'],
    heat: ['#1e252e', '#24507f', '#4a8bc7', '#cfe5fb'],
    diverging: ['#7db4f0', '#35618f', '#262b32', '#9c4d33', '#fb9a6b'],
    pooled: '#737d8a',
    missing: '#444c57',
  },
}

function blend(from: string, to: string, share: number): string {
  const channel = (colour: string, at: number) => parseInt(colour.slice(at, at + 2), 16)
  const mixed = [1, 3, 5].map((at) =>
    Math.round(channel(from, at) * (1 - share) + channel(to, at) * share),
  )
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`
}

export function along(stops: string[], place: number): string {
  const scaled = place * (stops.length - 1)
  const below = Math.min(Math.floor(scaled), stops.length - 2)
  return blend(stops[below], stops[below + 1], scaled - below)
}

export function groupColour(colour: Group['colour'], theme: ThemeName): string {
  const palette = PALETTES[theme]
  if (typeof colour === 'string') return palette[colour]
  if ('ramp' in colour) return along(palette.ramp, colour.ramp)
  const { hues } = palette
  if (colour.index < hues.length) return hues[colour.index]
  const hue = hues[colour.index - hues.length]
  return hue ? blend(hue, theme === 'light' ? '#ffffff' : '#000000', 0.42) : palette.pooled
}

/** From least to most, for heatmaps. */
export const heatColours = (theme: ThemeName) => PALETTES[theme].heat

/** From below to above, through a neutral middle. */
export const divergingColours = (theme: ThemeName) => PALETTES[theme].diverging
