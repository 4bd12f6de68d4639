<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { takeFile } from './input.ts'

const emit = defineEmits<{ chosen: [file: File] }>()
const input = useTemplateRef<HTMLInputElement>('input')

function choose(event: Event): void {
  const file = takeFile(event)
  if (file) emit('chosen', file)
}
</script>

<template>
  <button type="button" class="button" @click="input?.click()"><slot /></button>
  <input ref="input" type="file" accept=".json,application/json" hidden @change="choose" />
</template>
