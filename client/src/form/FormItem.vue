<script setup lang="ts">
import type { Field } from '@cofill/shared/model/field.ts'
import { treeOf } from '@cofill/shared/model/form-tree.ts'
import { useRoomStore } from '../stores/room.ts'
import { elementIdOf } from './control.ts'
import FieldRow from './FieldRow.vue'

const { field } = defineProps<{ field: Field }>()
const room = useRoomStore()
const id = elementIdOf(field.id)
</script>

<template>
  <div v-if="field.kind === 'section'" :id class="section" tabindex="-1">
    <component :is="field.level && field.level > 1 ? 'h3' : 'h2'" dir="auto">{{ field.label }}</component>
    <p v-if="field.help" class="hint" dir="auto">{{ field.help }}</p>
  </div>
  <div v-else-if="field.kind === 'note'" :id class="notice note" tabindex="-1">
    <p dir="auto">{{ field.label }}</p>
    <p v-if="field.help" class="hint" dir="auto">{{ field.help }}</p>
  </div>
  <div
    v-else-if="field.kind === 'group'"
    :id
    class="group"
    role="group"
    :aria-labelledby="`${id}-label`"
    tabindex="-1"
  >
    <p class="wording" dir="auto">
      <span v-if="field.number" class="number">{{ field.number }}</span>
      <span :id="`${id}-label`">{{ field.label }}</span>
    </p>
    <p v-if="field.help" class="hint" dir="auto">{{ field.help }}</p>
    <div class="boxes">
      <FormItem
        v-for="child in treeOf(room.form).children(field.id)"
        :key="`${child.kind} ${child.id}`"
        :field="child"
      />
    </div>
  </div>
  <FieldRow v-else :field />
</template>

<style scoped>
.section,
.note,
.group {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--s1);
  outline: none;
  white-space: pre-line;
}

.section,
.note {
  margin-bottom: var(--s4);
}

.section {
  margin-top: var(--s2);
  padding-top: var(--s5);
  border-top: 1px solid var(--line);
}

.wording {
  font-weight: 550;
  line-height: 1.35;
}

.boxes {
  padding-inline-start: var(--s3);
  border-inline-start: 2px solid var(--line);
  white-space: normal;
}

.group {
  margin-bottom: var(--s4);
}
</style>
