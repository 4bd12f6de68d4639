<script setup lang="ts">
import { computed, provide, shallowRef, watchEffect } from 'vue'
import { useRoomStore } from '../stores/room.ts'
import { useKeptFocus } from '../ui/kept-focus.ts'
import { blockCutter } from './blocks.ts'
import { SHOW_HISTORY, SHOW_TODO } from './control.ts'
import FormBlock from './FormBlock.vue'

/** So many blocks are drawn while nothing else is to do, which is all of most forms. The rest are drawn as one comes near. */
const BLOCKS_AHEAD = 40

const emit = defineEmits<{ history: [fieldId: string]; todo: [id: string] }>()
const room = useRoomStore()
const cut = blockCutter()
const blocks = computed(() => cut(room.form))
const due = shallowRef(2)
provide(SHOW_HISTORY, (fieldId) => emit('history', fieldId))
provide(SHOW_TODO, (id) => emit('todo', id))
useKeptFocus()

watchEffect((onCleanup) => {
  if (due.value >= Math.min(blocks.value.length, BLOCKS_AHEAD)) return
  const timer = setTimeout(() => due.value++, 30)
  onCleanup(() => clearTimeout(timer))
})
</script>

<template>
  <div class="fields">
    <FormBlock v-for="(block, index) in blocks" :key="block.key" :block :is-due="index < due" />
    <p v-if="!room.form.length" class="hint empty">
      This form has no fields yet.
      {{ room.may('field.add') ? 'Add some with “Edit form”.' : 'An owner can add some.' }}
    </p>
  </div>
</template>

<style scoped>
.fields > :first-child > :deep(.section:first-child) {
  margin-top: 0;
  padding-top: 0;
  border-top: 0;
}

.empty {
  padding-bottom: var(--s5);
}
</style>
