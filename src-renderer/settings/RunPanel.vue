<script setup lang="ts">
import { analysisOptions, type AnalysisOptions } from '@core/methods/options'
import { CollapsibleContent, CollapsibleRoot, CollapsibleTrigger } from 'reka-ui'
import { computed } from 'vue'
import { useData } from '../state/data'
import AppIcon from '../ui/AppIcon.vue'
import CautionNote from '../ui/CautionNote.vue'
import { columnChoices, type Choice } from '../ui/choice'
import PanelSection from '../ui/PanelSection.vue'
import SegmentedControl from '../ui/SegmentedControl.vue'
import SelectField from '../ui/SelectField.vue'
import TextField from '../ui/TextField.vue'
import { defaultText, helpFor } from '../state/fields'
import { DIRECTIONS, METHOD_CHOICES, methodHelp } from '../state/methods'
import { useSettings } from '../state/settings'

const WEIGHT_SCALES: Choice<AnalysisOptions['weightScale']>[] = [
  { value: 'auto', label: 'Automatic' },
  { value: 'raw', label: 'Raw' },
  { value: 'log', label: 'Log' },
  { value: 'rank', label: 'Rank' },
]

const OUTCOME_KINDS: Choice<typeof settings.outcomeAs>[] = [
  { value: 'numbers', label: 'Numbers' },
  { value: 'categories', label: 'Categories' },
]

const data = useData()
const settings = useSettings()

const weights = computed(() => {
  const name = data.dataset?.weight
  return name
    ? [
        { value: '', label: 'Unweighted' },
        { value: name, label: name === 'weight' ? 'Weighted' : `Weighted by ${name}` },
      ]
    : null
})
const mayBeUndirected = computed(
  () => data.dataset?.oneWay === data.dataset?.edges && !data.dataset?.suggestsDirection,
)
const columns = computed(() => [{ value: '', label: 'None' }, ...columnChoices(data.columns)])
const changed = computed(
  () =>
    settings.fields.filter(
      ({ field }) => ![defaultText(field), ''].includes(settings.texts[field.name]),
    ).length,
)
</script>

<template>
  <PanelSection title="Run">
    <SelectField
      v-model="settings.method"
      label="Method"
      :choices="METHOD_CHOICES"
      :help="methodHelp(settings.method)"
    />
    <CautionNote v-if="settings.refusal">
      {{ settings.refusal }}
      <button class="link" @click="settings.takeAbleMethod()">Use Automatic</button>
    </CautionNote>
    <SelectField
      v-if="typeof data.dataset?.oneWay === 'number'"
      v-model="settings.directed"
      label="Direction"
      :choices="DIRECTIONS"
      :help="
        settings.directed && mayBeUndirected
          ? 'No pair is listed both ways, so the order of an edge’s ends may mean nothing.'
          : undefined
      "
    />
    <SelectField v-if="weights" v-model="settings.weight" label="Edges" :choices="weights" />
    <template v-if="settings.weight">
      <SegmentedControl
        v-model="settings.weightScale"
        label="Weight scale"
        :choices="WEIGHT_SCALES"
      />
      <p class="hint">{{ analysisOptions.shape.weightScale.description }}</p>
    </template>
    <SelectField
      v-if="data.columns.length"
      v-model="settings.outcome"
      label="Outcome"
      :choices="columns"
      help="A column to test for differences between the communities."
    />
    <SegmentedControl
      v-if="data.findColumn(settings.outcome)?.kind === 'numeric'"
      v-model="settings.outcomeAs"
      label="Treat the outcome as"
      :choices="OUTCOME_KINDS"
    />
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
