<script setup lang="ts">
import { plural } from '@core/views/numbers'
import { computed } from 'vue'
import { useJobs } from '../engine/jobs'
import { useImports } from '../import/store'
import CautionNote from '../ui/CautionNote.vue'
import { useData } from './store'

const data = useData()
const imports = useImports()
const jobs = useJobs()

const suspects = computed(() => {
  const found = (data.ranking?.columns ?? []).flatMap(({ name, suspectCode: code }) =>
    code ? `${code.value} in ${name} (${plural(code.count, 'node')})` : [],
  )
  return new Intl.ListFormat('en-GB').format(found)
})
</script>

<template>
  <CautionNote v-if="suspects">
    {{ suspects }} may stand for “unknown”. Such a code counts as an ordinary value until it is
    marked as missing in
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
