// The one set of data colours. The hues are Okabe and Ito's and Paul Tol's, which stay apart under
// the common colour blindnesses; groups past the tenth take the same hues in another lightness.
// Families past the ninth have hues of their own, each as far from those before as could be found.
import { channelsOf, fromOklch, hexOf, toOklch } from '../base/oklch'
import { CLEAR_HUES, FAMILY_HUES, type FamilyColour, type Group } from './appearance'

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
    moreHues: [
      '#65500b',
      '#43dd9a',
      '#6d3093',
      '#7290fa',
      '#124ca9',
      '#f89dc9',
      '#a64ba0',
      '#c0434c',
      '#89be47',
      '#06707e',
      '#ea696e',
      '#39c3ae',
      '#5552bb',
      '#3ba9ba',
      '#875814',
    ],
    lightness: { least: 0.3, most: 0.86 },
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
    moreHues: [
      '#826817',
      '#5df1ad',
      '#884baf',
      '#91aafb',
      '#2e68c6',
      '#fdbbd9',
      '#c164ba',
      '#dc5d63',
      '#9dd45d',
      '#078b9c',
      '#fa8789',
      '#28ddc3',
      '#6c6cd7',
      '#30c2d8',
      '#a86d15',
    ],
    lightness: { least: 0.47, most: 0.91 },
    ramp: ['#6b4fa8', '#3f7cb4', '#25a69a', '#7ad151', '#fde725'],
    heat: ['#1e252e', '#24507f', '#4a8bc7', '#cfe5fb'],
    diverging: ['#7db4f0', '#35618f', '#262b32', '#9c4d33', '#fb9a6b'],
    pooled: '#737d8a',
    missing: '#444c57',
  },
}

/** A family's shades span this much lightness, and turn its hue by up to this many radians. */
const SHADING = { lightness: 0.3, hue: 0.2 }
/** Steps by these fractions of a range never come round to the same place, and spread evenly. */
const STEPS = { lightness: (3 - Math.sqrt(5)) / 2, hue: Math.SQRT2 / 2 }

function blend(from: string, to: string, share: number): string {
  const ends = channelsOf(to)
  return hexOf(channelsOf(from).map((value, c) => value * (1 - share) + ends[c] * share))
}

function familyColour({ family, shade }: FamilyColour, theme: ThemeName): string {
  const { hues, moreHues, lightness } = PALETTES[theme]
  const place = family % FAMILY_HUES
  const own = place < CLEAR_HUES ? hues[place] : moreHues[place - CLEAR_HUES]
  if (shade === 0) return own
  const base = toOklch(own)
  const centred = base.lightness - SHADING.lightness / 2
  const darkest = Math.min(Math.max(centred, lightness.least), lightness.most - SHADING.lightness)
  const start = (base.lightness - darkest) / SHADING.lightness
  return fromOklch({
    lightness: darkest + SHADING.lightness * ((start + shade * STEPS.lightness) % 1),
    chroma: base.chroma,
    hue: base.hue + 2 * SHADING.hue * (((0.5 + shade * STEPS.hue) % 1) - 0.5),
  })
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
  if ('family' in colour) return familyColour(colour, theme)
  const { hues } = palette
  if (colour.index < hues.length) return hues[colour.index]
  const hue = hues[colour.index - hues.length]
  return hue ? blend(hue, theme === 'light' ? '#ffffff' : '#000000', 0.42) : palette.pooled
}

/** From least to most, for heatmaps. */
export const heatColours = (theme: ThemeName) => PALETTES[theme].heat

/** From below to above, through a neutral middle. */
export const divergingColours = (theme: ThemeName) => PALETTES[theme].diverging
