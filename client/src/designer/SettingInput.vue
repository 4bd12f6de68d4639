<script setup lang="ts">
import { shallowRef, useId, watch } from 'vue'

const props = defineProps<{
  label: string
  value: string
  type?: string
  multiline?: boolean
  /** Saves what was typed, or gives the reason why not. */
  save: (text: string) => string | undefined
}>()
const id = useId()
const text = shallowRef(props.value)
const problem = shallowRef<string>()

// Another owner's change does not reach into what is being typed here.
watch(
  () => props.value,
  (value, old) => text.value === old && (text.value = value),
)
</script>

<template>
  <div class="label">
    <label :for="id">{{ label }}</label>
    <textarea
      v-if="multiline"
      :id
      v-model="text"
      class="control"
      dir="auto"
      :aria-describedby="`${id}-problem`"
      @change="problem = save(text)"
    />
    <input
      v-else
      :id
      v-model="text"
      class="control"
      :type
      dir="auto"
      autocomplete="off"
      :aria-invalid="!!problem"
      :aria-describedby="`${id}-problem`"
      @change="problem = save(text)"
    />
    <p v-if="problem" :id="`${id}-problem`" class="problem" role="alert">Not saved. {{ problem }}</p>
  </div>
</template>

<style scoped>
textarea.control {
  min-height: 42px;
}

.problem {
  font-weight: 400;
}
</style>
