<script setup lang="ts">
import { useRoomStore } from '../stores/room.ts'
import { useKeptFocus } from '../ui/kept-focus.ts'
import { elementIdOf } from './control.ts'
import FieldRow from './FieldRow.vue'

const emit = defineEmits<{ history: [fieldId: string] }>()
const room = useRoomStore()
const showHistory = (fieldId: string): void => emit('history', fieldId)
useKeptFocus()
</script>

<template>
  <div>
    <template v-for="field in room.form" :key="`${field.kind} ${field.id}`">
      <div v-if="field.kind === 'section'" :id="elementIdOf(field.id)" class="section" tabindex="-1">
        <h2 dir="auto">{{ field.label }}</h2>
        <p v-if="field.help" class="hint" dir="auto">{{ field.help }}</p>
      </div>
      <FieldRow v-else :field @history="showHistory" />
    </template>
    <p v-if="!room.form.length" class="hint empty">
      This form has no fields yet.
      {{ room.may('field.add') ? 'Add some with “Edit form”.' : 'An owner can add some.' }}
    </p>
  </div>
</template>

<style scoped>
.section {
  display: grid;
  gap: var(--s1);
  margin-bottom: var(--s4);
  outline: none;
  white-space: pre-line;
}

.section:not(:first-child) {
  margin-top: var(--s2);
  padding-top: var(--s5);
  border-top: 1px solid var(--line);
}

.empty {
  padding-bottom: var(--s5);
}
</style>
