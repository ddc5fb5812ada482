<script setup lang="ts">
import type { FilePreview } from '@core/formats/glimpse'
import { useData } from '../state/data'
import QuestionDialog from '../project/QuestionDialog.vue'
import { useActions } from '../state/actions'
import type { ImportDraft } from '../state/import-draft'
import { useImports } from '../state/imports'

const { draft, previews } = defineProps<{ draft: ImportDraft; previews: FilePreview[] }>()
const actions = useActions()
const data = useData()
const imports = useImports()

function settle(action?: () => unknown) {
  imports.dropped = null
  action?.()
}
</script>

<template>
  <QuestionDialog title="Replace the open network?" @dismiss="settle()">
    {{ draft.files[0].name }} can replace {{ data.dataset?.name }}. Or it can be a second network on
    the same nodes, to be netted out: kinship under friendship, or anatomy under function.
    <template #answers>
      <button class="button" @click="settle()">Cancel</button>
      <button class="button" @click="settle(() => actions.addNetwork({ chosen: draft.files }))">
        Add as second network
      </button>
      <button
        class="button primary"
        autofocus
        @click="settle(() => actions.replaceNetwork(draft, previews))"
      >
        Replace
      </button>
    </template>
  </QuestionDialog>
</template>
