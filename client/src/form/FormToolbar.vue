<script setup lang="ts">
import { QUESTION_FILTERS } from '@cofill/shared/room/filters.ts'
import { computed } from 'vue'
import { useRoomStore } from '../stores/room.ts'
import { isComposing } from '../ui/input.ts'
import { jumpToField } from './control.ts'
import { FILTER_LABELS, useFinderStore } from './finder.ts'
import { SelectionBar } from './lazy-parts.ts'
import { useSelectionStore } from './selection.ts'

const emit = defineEmits<{ keys: [] }>()
const room = useRoomStore()
const finder = useFinderStore()
const selection = useSelectionStore()
const offered = computed(() =>
  QUESTION_FILTERS.filter(
    (filter) => room.may('review.read') || !['comments', 'unapproved'].includes(filter),
  ),
)
const counts = computed(() => offered.value.map((filter) => finder.count(finder.questions, filter)))
</script>

<template>
  <div class="toolbar">
    <div class="row">
      <input
        v-model="finder.search"
        class="control grow"
        type="search"
        dir="auto"
        aria-label="Search questions"
        placeholder="Search questions"
        @keydown.enter="
          isComposing($event) ||
          ($event.preventDefault(), finder.matching[0] && jumpToField(finder.matching[0], false))
        "
      />
      <button
        v-if="room.canAnswer"
        class="button quiet"
        :aria-pressed="selection.isOn"
        @click="selection.isOn ? selection.stop() : (selection.isOn = true)"
      >
        Select
      </button>
      <button class="button quiet keys" @click="emit('keys')">Shortcuts</button>
    </div>
    <div class="filters-row" role="group" aria-label="Show only">
      <button
        v-for="(filter, index) in offered"
        :key="filter"
        class="chip"
        :aria-pressed="finder.filters.includes(filter)"
        :aria-describedby="`count-${filter}`"
        @click="finder.toggle(filter)"
      >
        {{ FILTER_LABELS[filter] }}
        <span :id="`count-${filter}`" class="count" aria-hidden="true">{{
          counts[index]?.toLocaleString()
        }}</span>
      </button>
      <span class="hint found" role="status">{{
        finder.isNarrowed ? `${finder.matching.length.toLocaleString()} found` : ''
      }}</span>
    </div>
    <SelectionBar v-if="selection.isOn" />
  </div>
</template>

<style scoped>
.toolbar {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--s2);
  margin-bottom: var(--s3);
  padding-bottom: var(--s2);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}
.control {
  flex-basis: 11em;
  min-height: 36px;
  padding-block: var(--s1);
}
.filters-row {
  display: flex;
  flex-wrap: wrap;
  gap: var(--s1);
  align-items: center;
}
.count {
  color: var(--muted);
  font-variant-numeric: tabular-nums;
}
.found {
  margin-inline-start: auto;
  font-size: var(--text-xs);
}

@media (width >= 900px) and (height >= 600px) {
  .toolbar {
    position: sticky;
    z-index: 5;
    top: 56px;
    margin-top: calc(-1 * var(--s3));
    padding-top: var(--s3);
  }
}

@media (hover: none) {
  .keys {
    display: none;
  }
}
</style>
