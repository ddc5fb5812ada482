<script setup lang="ts">
import { plural } from '@core/base/numbers'
import { computed } from 'vue'
import { useJobs } from '../engine/jobs'
import { useImports } from '../state/imports'
import CautionNote from '../ui/CautionNote.vue'
import { useData } from '../state/data'

const data = useData()
const imports = useImports()
const jobs = useJobs()

const suspects = computed(() => {
  const places = new Map<number, string[]>()
  for (const { name, suspectCode: code } of data.ranking?.columns ?? []) {
    if (!code) continue
    const place = `${name} (${plural(code.count, 'node')})`
    places.set(code.value, [...(places.get(code.value) ?? []), place])
  }
  const list = new Intl.ListFormat('en-GB')
  return [...places]
    .map(([value, where]) => `The code ${value} may stand for “unknown” in ${list.format(where)}.`)
    .join(' ')
})
</script>

<template>
  <CautionNote v-if="suspects">
    {{ suspects }} It counts as an ordinary value until it is marked as missing in
    <button
      v-if="imports.loaded"
      class="link"
      :disabled="jobs.busy"
      @click="imports.reviewing = imports.loaded"
    >
      the import settings</button
    ><template v-else>the import settings, on opening the source files</template>.
  </CautionNote>
</template>
