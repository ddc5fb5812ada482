<script setup lang="ts">
import { communityLabel, communityTitle } from '@core/analysis/names'
import type { RunRecord } from '@core/analysis/run'
import { formatCount, formatScore, formatShare, plural } from '@core/base/numbers'
import type { Selection } from '@core/queries/selection'
import { computed } from 'vue'
import CommunityDot from '../communities/CommunityDot.vue'
import CommunityPortrait from '../communities/CommunityPortrait.vue'
import { useMakeUpColumn } from '../communities/useMakeUpColumn'
import { useData } from '../state/data'
import { useFamilies } from '../state/families'
import { useTheme } from '../design/theme'
import { useQuery } from '../engine/useQuery'
import { useRuns } from '../state/runs'
import AppIcon from '../ui/AppIcon.vue'
import { columnChoices } from '../ui/choice'
import FactList from '../ui/FactList.vue'
import NameField from '../ui/NameField.vue'
import PanelSection from '../ui/PanelSection.vue'
import SelectField from '../ui/SelectField.vue'
import SizeBars from '../ui/SizeBars.vue'
import { useSelection } from '../state/selection'
import { useViews } from '../state/views'

const { run, selection } = defineProps<{ run: RunRecord; selection: Selection }>()
const data = useData()
const families = useFamilies()
const runs = useRuns()
const theme = useTheme()
const views = useViews()
const column = useMakeUpColumn()
const { select } = useSelection()

const { answer: details } = useQuery('selectionDetails', () => ({ runId: run.id, selection }))
const node = computed(() => details.value?.node)
const community = computed(() =>
  selection.kind === 'community' && !selection.before ? selection.after : undefined,
)
const { answer: makeUp } = useQuery(
  'makeUp',
  () => column.colouring && { runId: run.id, colouring: column.colouring, selection },
)

const facts = computed((): Record<string, string | number> => {
  if (!details.value) return {}
  const { count, linksWithin, meanConfidence, node } = details.value
  const confidence = meanConfidence === null ? '–' : formatScore(meanConfidence)
  if (node) {
    const id = node.id === node.name ? null : { Id: node.id }
    return { ...id, Confidence: confidence, Links: node.degree }
  }
  const stability = community.value && run.summary.stability?.communities[community.value - 1]
  return {
    Nodes: count,
    'Links that stay inside': formatShare(linksWithin, 1),
    'Mean confidence': confidence,
    ...(stability !== undefined && { Stability: formatScore(stability) }),
  }
})
const communityBars = computed(() =>
  (details.value?.communities ?? []).map(({ number, size }) => ({
    label: communityLabel(run.names, number),
    size,
    colour: families.colourOf(number),
  })),
)
const makeUpBars = computed(() =>
  (makeUp.value?.groups ?? [])
    .map(({ label, colour }, g) => ({
      label,
      size: makeUp.value!.rows[0][g],
      colour: theme.look.colour(colour),
    }))
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size),
)
</script>

<template>
  <PanelSection :title="community ? 'Community' : node ? 'Node' : 'Selection'">
    <div class="heading">
      <template v-if="community">
        <CommunityDot :number="community" />
        <NameField
          :name="run.names.communities[community - 1] ?? ''"
          label="Name this community"
          :placeholder="`Community ${community}`"
          @rename="runs.renameCommunity(run.id, community, $event)"
        />
      </template>
      <h3 v-else class="truncate" :title="node?.name">
        {{ node?.name ?? plural(details?.count ?? 0, 'node') }}
      </h3>
      <button
        class="button quiet"
        aria-label="Clear the selection"
        title="Clear the selection"
        @click="select(null)"
      >
        <AppIcon name="close" />
      </button>
    </div>
    <p v-if="node?.leftOut">Left out: {{ node.leftOut }}</p>
    <button
      v-else-if="node"
      class="link truncate"
      @click="select({ kind: 'community', after: node.community })"
    >
      <CommunityDot :number="node.community" />{{ communityTitle(run.names, node.community) }}
    </button>
    <FactList :facts />
    <button v-if="!node && views.tab !== 'Nodes'" class="link" @click="views.tab = 'Nodes'">
      List these nodes
    </button>
    <button v-if="details?.count" class="link" @click="views.showCloseUp">
      {{ node ? 'Draw its neighbours' : community ? 'Draw its members' : 'Draw these nodes' }}
    </button>
  </PanelSection>

  <PanelSection v-if="community" title="Portrait">
    <CommunityPortrait :run :number="community" />
  </PanelSection>
  <PanelSection v-if="node?.values.length" title="Attributes">
    <dl class="values">
      <template v-for="[name, value] in node.values" :key="name">
        <dt class="truncate" :title="name">{{ name }}</dt>
        <dd class="truncate" :title="value">{{ value || '–' }}</dd>
      </template>
    </dl>
  </PanelSection>
  <PanelSection
    v-if="!community && communityBars.length"
    :title="node ? 'Neighbours’ communities' : 'Communities'"
  >
    <SizeBars label="Communities" :rows="communityBars" :limit="6" />
  </PanelSection>
  <PanelSection v-if="!node && column.name && details?.count" title="Make-up">
    <SelectField v-model="column.name" label="By" inline :choices="columnChoices(data.columns)" />
    <SizeBars :label="`Make-up by ${column.name}`" :rows="makeUpBars" :limit="6" />
  </PanelSection>
  <PanelSection
    v-if="!community && details?.prominent.length"
    :title="node ? 'Best-linked neighbours' : 'Best-linked nodes'"
  >
    <ul>
      <li v-for="other in details.prominent" :key="other.node">
        <button class="link truncate" @click="select({ kind: 'nodes', nodes: [other.node] })">
          <CommunityDot :number="other.community" />{{ other.name }}
        </button>
        <span class="number hint">{{ formatCount(other.degree) }} links</span>
      </li>
    </ul>
  </PanelSection>
</template>

<style scoped>
.heading,
li {
  display: flex;
  align-items: center;
  justify-content: space-between;
}
h3 {
  font-size: var(--text-large);
}
li {
  gap: 8px;
  min-height: 24px;
}
.values {
  display: grid;
  grid-template-columns: fit-content(55%) minmax(0, 1fr);
  gap: 3px 12px;
}
.values dt {
  color: var(--ink-soft);
}
.values dd {
  text-align: right;
}
</style>
