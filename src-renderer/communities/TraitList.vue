<script setup lang="ts">
import type { Trait } from '@core/queries/traits'
import { describeTrait, traitLabel, traitShares } from '@core/wording/portrait'

defineProps<{ traits: Trait[] }>()
</script>

<template>
  <ul class="traits">
    <li v-for="(trait, index) in traits" :key="index" :title="describeTrait(trait)">
      <span class="truncate">{{ traitLabel(trait) }}:</span>
      <span class="number">{{ traitShares(trait).found }}</span>
      <span class="number hint">vs {{ traitShares(trait).expected }}</span>
    </li>
  </ul>
</template>

<style scoped>
.traits {
  display: flex;
  flex-wrap: wrap;
  gap: 3px 4px;
  font-size: var(--text-small);
}
li {
  display: flex;
  gap: 5px;
  max-width: 100%;
  padding: 1px 7px;
  border-radius: 10px;
  background: var(--sunken);
}
li > :first-child {
  font-weight: 600;
}
</style>
