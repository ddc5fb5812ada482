import type { Group } from '@core/queries/appearance'
import { defineStore } from 'pinia'
import { computed, nextTick, ref, watchEffect } from 'vue'
import { divergingColours, groupColour, heatColours, type ThemeName } from './palette'

const STORAGE_KEY = 'netout.theme'

/** The design tokens as plain values, for canvases, which cannot read CSS variables. */
export interface Look {
  font: string
  surface: string
  line: string
  lineStrong: string
  ink: string
  inkSoft: string
  accent: string
  heat: string[]
  diverging: string[]
  colour(colour: Group['colour']): string
}

function readLook(theme: ThemeName): Look {
  const style = getComputedStyle(document.documentElement)
  const token = (name: string) => style.getPropertyValue(`--${name}`).trim()
  return {
    font: token('font'),
    surface: token('surface'),
    line: token('line'),
    lineStrong: token('line-strong'),
    ink: token('ink'),
    inkSoft: token('ink-soft'),
    accent: token('accent'),
    heat: heatColours(theme),
    diverging: divergingColours(theme),
    colour: (colour) => groupColour(colour, theme),
  }
}

/** Follows the system until the user picks the other theme. */
export const useTheme = defineStore('theme', () => {
  const prefersDark = matchMedia('(prefers-color-scheme: dark)')
  const system = ref<ThemeName>(prefersDark.matches ? 'dark' : 'light')
  prefersDark.addEventListener(
    'change',
    ({ matches }) => (system.value = matches ? 'dark' : 'light'),
  )

  const chosen = ref(localStorage.getItem(STORAGE_KEY))
  const printing = ref(false)
  const name = computed(() => {
    if (printing.value) return 'light'
    return chosen.value === 'light' || chosen.value === 'dark' ? chosen.value : system.value
  })
  watchEffect(() => (document.documentElement.dataset.theme = name.value), { flush: 'sync' })

  function toggle() {
    const other = name.value === 'dark' ? 'light' : 'dark'
    chosen.value = other === system.value ? 'system' : other
    localStorage.setItem(STORAGE_KEY, chosen.value)
  }

  /** Reads something as it is in the light theme. The window is not painted meanwhile. */
  async function inLight<Value>(read: () => Value): Promise<Value> {
    printing.value = true
    try {
      await nextTick()
      return read()
    } finally {
      printing.value = false
    }
  }

  return { name, look: computed(() => readLook(name.value)), toggle, inLight }
})
