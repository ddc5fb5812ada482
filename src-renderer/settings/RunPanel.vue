<script setup lang="ts">
import { METHODS, type MethodName } from '@core/api/options'
import { CollapsibleContent, CollapsibleRoot, CollapsibleTrigger } from 'reka-ui'
import { computed } from 'vue'
import { useData } from '../data/store'
import AppIcon from '../ui/AppIcon.vue'
import { columnChoices } from '../ui/choice'
import PanelSection from '../ui/PanelSection.vue'
import SelectField from '../ui/SelectField.vue'
import TextField from '../ui/TextField.vue'
import { defaultText, FIELDS, helpFor } from './fields'
import { useSettings } from './store'

const data = useData()
const settings = useSettings()

const method = computed(() => METHODS[settings.texts.method as MethodName])
const columns = computed(() => [{ value: '', label: 'None' }, ...columnChoices(data.columns)])
const changed = computed(
  () =>
    FIELDS.filter((field) => ![defaultText(field), ''].includes(settings.texts[field.name])).length,
)
</script>

<template>
  <PanelSection title="Run">
    <p class="hint">
      <strong>{{ method.label }}.</strong> {{ method.summary }}
    </p>
    <CollapsibleRoot>
      <CollapsibleTrigger class="trigger">
        <AppIcon name="chevron" />Advanced
        <span v-if="changed" class="hint">{{ changed }} set</span>
      </CollapsibleTrigger>
      <CollapsibleContent>
        <div class="fields">
          <template v-for="{ field, error } in settings.fields" :key="field.name">
            <SelectField
              v-if="field.choices"
              v-model="settings.texts[field.name]"
              :label="field.label"
              :choices="field.choices === 'columns' ? columns : field.choices"
              :help="helpFor(field)"
            />
            <TextField
              v-else
              v-model="settings.texts[field.name]"
              :label="field.label"
              :placeholder="field.placeholder ?? (defaultText(field) || 'Automatic')"
              :help="helpFor(field)"
              :error
            />
          </template>
          <button class="link" :disabled="!changed" @click="settings.resetAdvanced()">
            Restore defaults
          </button>
        </div>
      </CollapsibleContent>
    </CollapsibleRoot>
  </PanelSection>
</template>

<style scoped>
strong {
  color: var(--ink);
  font-weight: 500;
}
.trigger {
  display: flex;
  align-items: center;
  gap: 4px;
  width: 100%;
  font-weight: 500;
}
.trigger .hint {
  margin-left: auto;
  font-weight: 400;
}
.trigger[data-state='open'] .icon {
  transform: rotate(90deg);
}
.fields {
  display: grid;
  gap: 14px;
  padding-top: 12px;
}
</style>
