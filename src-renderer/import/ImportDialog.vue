<script setup lang="ts">
import { describeProblem } from '@core/base/errors'
import type { Reading } from '@core/formats/glimpse'
import type { FileSettings } from '@core/graph/file-settings'
import { computed, onMounted, reactive, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { useData } from '../state/data'
import { useQuery } from '../engine/useQuery'
import { useActions } from '../state/actions'
import { columnChoices } from '../ui/choice'
import SelectField from '../ui/SelectField.vue'
import DoubtedField from './DoubtedField.vue'
import {
  correct,
  correctionsOf,
  previewInput,
  withCorrections,
  type ImportDraft,
} from '../state/import-draft'
import FileControls from './FileControls.vue'
import FileList from './FileList.vue'
import FirstRows from './FirstRows.vue'
import RivalReadings from './RivalReadings.vue'
import { useImports } from '../state/imports'

const { start } = defineProps<{ start: ImportDraft }>()
const actions = useActions()
const data = useData()
const imports = useImports()

const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())

const draft = shallowRef(start)
const tablesOnly = start.request === 'addTables'
const { answer, problem, pending } = useQuery('preview', () => previewInput(draft.value))
const files = computed(() => answer.value ?? [])
const network = computed(() => files.value.find(({ role }) => role === 'network'))
const whichNetwork = computed(
  () => network.value?.doubts.filter(({ setting }) => setting === 'role') ?? [],
)
/** Once asked, the question's menu stays. */
const asksNetwork = ref(false)

const shown = ref<string>()
const file = computed(() => files.value.find(({ name }) => name === shown.value))
const corrections = computed(() => correctionsOf(draft.value, shown.value ?? ''))
const fault = computed(() => problem.value ?? file.value?.problem)

/** Each file's close readings, which stay once one is chosen. */
const rivals = reactive(new Map<string, Reading[]>())

watch(files, (all) => {
  for (const { name, readings } of all) if (readings) rivals.set(name, readings)
  asksNetwork.value ||= whichNetwork.value.length > 0
  if (file.value) return
  shown.value = (
    all.find(({ problem }) => problem) ??
    all.find(({ doubts }) => doubts.length) ??
    all[0]
  )?.name
})

const obstacle = computed(() => {
  const unreadable = files.value.find(({ problem, role }) => problem && role !== 'ignore')
  if (unreadable) return `Correct the settings of ${unreadable.name}, or choose other files.`
  if (!answer.value) return ''
  if (!tablesOnly) return network.value ? '' : 'One file must be the network.'
  return files.value.some(({ role }) => role === 'table') ? '' : 'One file must be a node table.'
})
const reassurance = computed(() =>
  data.dataset && !tablesOnly ? 'Opening replaces the loaded data and its results.' : '',
)

function change(name: string, settings: FileSettings) {
  draft.value = correct(draft.value, name, settings)
  shown.value = name
}

/** Counted so that half-typed fields start afresh too. */
const resets = ref(0)
function reset(name: string) {
  draft.value = withCorrections(draft.value, name, { role: corrections.value.role })
  resets.value++
}
</script>

<template>
  <dialog ref="dialog" aria-labelledby="import-title" @close="imports.reviewing = null">
    <div class="head">
      <h2 id="import-title" tabindex="-1" autofocus>Check how your files are read</h2>
      <DoubtedField v-if="asksNetwork && network" :doubts="whichNetwork" class="which">
        <SelectField
          label="Network to open"
          :model-value="network.name"
          :choices="columnChoices(files.filter(({ role }) => role !== 'table'))"
          @update:model-value="change($event, { role: 'network' })"
        />
      </DoubtedField>
    </div>
    <div class="body" :aria-busy="pending">
      <FileList v-model="shown" :files />
      <div :key="`${resets} ${shown}`" class="file">
        <div v-if="file" class="name">
          <h3 class="truncate">{{ file.name }}</h3>
          <button
            v-if="Object.keys(corrections).some((key) => key !== 'role')"
            class="link"
            @click="reset(file.name)"
          >
            Undo corrections
          </button>
        </div>
        <p v-if="fault" class="fault" role="alert">{{ describeProblem(fault) }}</p>
        <template v-if="file">
          <FileControls :file :corrections :tables-only @correct="change(file.name, $event)" />
          <RivalReadings
            v-if="file.role === 'network' && rivals.has(file.name)"
            :readings="rivals.get(file.name)!"
            :model-value="corrections.shape ?? file.settings.shape"
            @update:model-value="change(file.name, { shape: $event })"
          />
          <FirstRows
            v-if="file.columns.length"
            :file
            :corrections
            @correct="change(file.name, $event)"
          />
          <p v-else-if="file.role === 'ignore' && !fault" class="hint">
            This file will not be read. Give it a use to see its first rows.
          </p>
        </template>
        <p v-else-if="pending" class="hint">Reading the first rows…</p>
      </div>
    </div>
    <div class="foot">
      <p class="hint">{{ obstacle || reassurance }}</p>
      <button class="button" @click="imports.reviewing = null">Cancel</button>
      <button
        class="button primary"
        :disabled="pending || !answer || obstacle !== ''"
        @click="actions.confirmImport(draft, files)"
      >
        {{ tablesOnly ? 'Add' : 'Open' }}
      </button>
    </div>
  </dialog>
</template>

<style scoped>
dialog[open] {
  display: flex;
  flex-direction: column;
  width: 1120px;
  max-width: calc(100vw - 48px);
  height: 660px;
  max-height: calc(100vh - 40px);
}
.head {
  display: grid;
  gap: 10px;
  padding: 14px 18px;
}
h2 {
  outline: none;
  font-size: var(--text-large);
}
.head .which {
  display: grid;
  grid-template-columns: 340px 1fr;
  order: 0;
}
.body {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / 260px minmax(0, 1fr);
  min-height: 0;
  border-block: 1px solid var(--line);
}
.file {
  display: flex;
  flex-direction: column;
  gap: 12px;
  padding: 14px 18px;
  overflow-y: auto;
}
.name {
  display: flex;
  justify-content: space-between;
  gap: 12px;
  white-space: nowrap;
}
.fault {
  padding: 8px 10px;
  border-radius: var(--radius);
  background: var(--danger-wash);
  color: var(--danger);
  overflow-wrap: anywhere;
}
.foot {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 12px 18px;
}
.foot p {
  flex: 1;
}
.foot .button {
  min-width: 80px;
}
</style>
