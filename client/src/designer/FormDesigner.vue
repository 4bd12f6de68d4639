<script setup lang="ts">
import type { FieldKind } from '@cofill/shared/model/field.ts'
import { LIMITS } from '@cofill/shared/model/limits.ts'
import { shallowRef } from 'vue'
import { useRoomStore } from '../stores/room.ts'
import { useKeptFocus } from '../ui/kept-focus.ts'
import { useReorder } from '../ui/reorder.ts'
import { useDesign } from './design.ts'
import FieldCard from './FieldCard.vue'
import { KIND_NAMES } from './kinds.ts'
import SchemaExchange from './SchemaExchange.vue'

const room = useRoomStore()
const design = useDesign()
const openId = shallowRef<string>()
const label = shallowRef('')
const kind = shallowRef<FieldKind>('text')
const reorder = useReorder(
  () => room.form.map(({ id }) => id),
  (id, before) => room.dispatch({ type: 'field.move', id, before }),
)
useKeptFocus()

function add(): void {
  openId.value = design.add({ kind: kind.value, label: label.value })
  if (openId.value) label.value = ''
}
</script>

<template>
  <section class="stack" aria-label="Form designer">
    <p class="hint">Everyone sees your changes at once, and can go on answering.</p>
    <ol class="stack fields">
      <FieldCard
        v-for="field in room.form"
        :key="field.id"
        :field
        :reorder
        :is-open="field.id === openId"
        @open="openId = $event"
      />
    </ol>
    <form class="row add" @submit.prevent="add">
      <label class="label grow"
        >New field
        <input
          v-model="label"
          class="control"
          dir="auto"
          placeholder="Its label"
          required
          pattern=".*\S.*"
          :maxlength="LIMITS.labelLength"
      /></label>
      <select v-model="kind" class="control" aria-label="Kind of the new field">
        <option v-for="(name, value) in KIND_NAMES" :key="value" :value>{{ name }}</option>
      </select>
      <button class="button primary">Add field</button>
    </form>
    <SchemaExchange />
  </section>
</template>

<style scoped>
.fields {
  gap: var(--s2);
}

.add {
  align-items: end;
  padding-bottom: var(--s4);
  border-bottom: 1px solid var(--line);
}

.add .grow {
  flex-basis: 220px;
}

.add select {
  width: auto;
}

.add .button {
  height: 42px;
}
</style>
