<script setup lang="ts">
import { LIMITS } from '@cofill/shared/model/limits.ts'
import { shallowRef } from 'vue'
import { usePeopleStore } from '../stores/people.ts'
import { useRoomStore } from '../stores/room.ts'
import { useTodosStore } from '../stores/todos.ts'
import AppDialog from '../ui/AppDialog.vue'
import { useToastsStore } from '../ui/toasts.ts'

const MOST_NAMES = 20

const { ids } = defineProps<{ ids: string[] }>()
const emit = defineEmits<{ close: [] }>()
const room = useRoomStore()
const people = usePeopleStore()
const other = shallowRef('')

function assign(name: string): void {
  const undo = useTodosStore().assign(ids, name.trim())
  emit('close')
  if (undo)
    useToastsStore().show({ message: `Assigned to ${name.trim()}.`, action: { label: 'Undo', run: undo } })
}
</script>

<template>
  <AppDialog title="Assign to" @close="emit('close')">
    <p class="hint one-line" dir="auto">
      {{ ids.length === 1 ? room.labelOf(ids[0] ?? '') : `${ids.length} questions` }}
    </p>
    <div class="row">
      <button
        v-for="(name, index) in people.names.slice(0, MOST_NAMES)"
        :key="name"
        class="button"
        dir="auto"
        @click="assign(name)"
      >
        {{ name }}{{ index ? '' : ' (you)' }}
      </button>
    </div>
    <form class="row other" @submit.prevent="assign(other)">
      <label class="label grow"
        >Someone else
        <input
          v-model="other"
          class="control"
          dir="auto"
          autofocus
          required
          pattern=".*\S.*"
          :maxlength="LIMITS.personNameLength"
      /></label>
      <button class="button">Assign</button>
    </form>
  </AppDialog>
</template>

<style scoped>
.other {
  align-items: end;
}
.other .button {
  height: 42px;
}
</style>
