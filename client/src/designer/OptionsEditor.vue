<script setup lang="ts">
import { optionLabel, type Field, type Option } from '@cofill/shared/model/field.ts'
import { computed, shallowRef } from 'vue'
import IconButton from '../ui/IconButton.vue'
import { valueOf } from '../ui/input.ts'
import { pastedItems } from '../ui/lines.ts'
import { useDesign } from './design.ts'

const { field } = defineProps<{ field: Field }>()
const design = useDesign()
const options = computed(() => field.options ?? [])
const text = shallowRef('')
const problem = shallowRef<string>()

function save(next: Option[]): void {
  problem.value = design.update(field.id, { options: next })
}

function add(labels: string[]): void {
  save([...options.value, ...labels.filter(Boolean).map((value) => ({ value }))])
  if (!problem.value) text.value = ''
}

/** The value stays, so that answers follow the option and not its wording. */
function relabel(index: number, { value }: Option, label: string): void {
  save(options.value.with(index, label === value ? { value } : { value, label }))
}

function paste(event: ClipboardEvent): void {
  const labels = pastedItems(event)
  if (!labels) return
  event.preventDefault()
  add(labels)
}
</script>

<template>
  <fieldset class="stack options">
    <legend class="label">Options</legend>
    <div v-for="(option, index) in options" :key="option.value" class="row">
      <input
        class="control grow"
        dir="auto"
        :aria-label="`Option ${index + 1}`"
        :value="optionLabel(option)"
        @change="relabel(index, option, valueOf($event))"
      />
      <IconButton
        icon="up"
        :label="`Move option ${index + 1} up`"
        :disabled="!index"
        @click="save(options.toSpliced(index, 1).toSpliced(index - 1, 0, option))"
      />
      <IconButton
        icon="close"
        :label="`Remove option ${index + 1}`"
        @click="save(options.toSpliced(index, 1))"
      />
    </div>
    <form class="row" @submit.prevent="add([text.trim()])">
      <input
        v-model="text"
        class="control grow"
        dir="auto"
        aria-label="New option"
        placeholder="Type an option, or paste a list"
        @paste="paste"
      />
      <button class="button">Add option</button>
    </form>
    <p v-if="problem" class="problem" role="alert">Not saved. {{ problem }}</p>
  </fieldset>
</template>

<style scoped>
.options {
  gap: var(--s2);
}

legend {
  margin-bottom: var(--s1);
  padding: 0;
}
</style>
