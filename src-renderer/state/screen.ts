import { defineStore } from 'pinia'
import { ref } from 'vue'

export const SCREENS = [
  { value: 'workbench', label: 'Workbench' },
  { value: 'lab', label: 'Lab' },
  { value: 'cohort', label: 'Cohort' },
] as const

export const useScreen = defineStore('screen', () => ({
  name: ref<(typeof SCREENS)[number]['value']>('workbench'),
}))
