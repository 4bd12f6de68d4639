<script setup lang="ts">
import { useAnswersStore } from '../stores/answers.ts'
import { isChecked } from '../ui/input.ts'
import type { ControlProps } from './control.ts'

defineOptions({ inheritAttrs: false })
defineProps<ControlProps>()
const answers = useAnswersStore()
</script>

<template>
  <div class="row choices">
    <label class="check">
      <input
        v-bind="$attrs"
        type="checkbox"
        :checked="answer === true"
        :disabled="readonly"
        @change="answers.set(field.id, isChecked($event))"
      />
      Yes
    </label>
    <!-- An empty box is no answer, and "no" is one. -->
    <button
      v-if="field.required && answer === undefined && !readonly"
      class="link"
      @click="answers.set(field.id, false)"
    >
      Answer no
    </button>
    <span v-else-if="answer === false" class="hint">Answered no</span>
  </div>
</template>

<style scoped>
.choices {
  gap: var(--s5);
}
</style>
