<script setup lang="ts">
import { useIntersectionObserver } from '@vueuse/core'
import { shallowRef, useTemplateRef, watchEffect } from 'vue'
import type { Block } from './blocks.ts'
import { jumpToField, wantedQuestion } from './control.ts'
import FormItem from './FormItem.vue'

const { block, isDue } = defineProps<{ block: Block; isDue: boolean }>()
const element = useTemplateRef<HTMLElement>('element')
/** Once drawn, a block stays. */
const wasNeeded = shallowRef(false)
watchEffect(() => {
  if (isDue || block.fields.some(({ id }) => id === wantedQuestion.value)) wasNeeded.value = true
})
useIntersectionObserver(
  () => (wasNeeded.value ? undefined : element.value),
  (entries) => (wasNeeded.value ||= entries.some((entry) => entry.isIntersecting)),
  { rootMargin: '1500px' },
)
</script>

<template>
  <div ref="element" :style="wasNeeded ? undefined : { height: `${block.size * 90}px` }">
    <template v-if="wasNeeded">
      <FormItem v-for="field in block.fields" :key="`${field.kind} ${field.id}`" :field />
    </template>
    <button
      v-else
      class="link"
      @focus="jumpToField(block.fields[0]?.id ?? '')"
      @click="jumpToField(block.fields[0]?.id ?? '')"
    >
      Go on from “{{ block.fields[0]?.label }}”
    </button>
  </div>
</template>
