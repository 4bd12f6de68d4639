<script setup lang="ts">
import { optionLabel, type Answer, type Field } from '@cofill/shared/model/field.ts'
import { parseNumber } from '@cofill/shared/rules/number-input.ts'
import { computed } from 'vue'
import { fromLocalTime, toLocalTime } from '../ui/time.ts'
import { useDesign } from './design.ts'
import SettingInput from './SettingInput.vue'

const LABEL = 'Default, for new rooms and copies'
const { field } = defineProps<{ field: Field }>()
const design = useDesign()

function save(answer: Answer | null): string | undefined {
  const isEmpty = answer === '' || (Array.isArray(answer) && !answer.length)
  return design.update(field.id, { default: isEmpty ? null : answer })
}

const picked = computed({ get: () => field.default ?? (field.kind === 'multichoice' ? [] : ''), set: save })
const shown = computed(() =>
  field.kind === 'datetime' ? toLocalTime(new Date(String(field.default))) : String(field.default ?? ''),
)

function saveText(text: string): string | undefined {
  if (field.kind !== 'number') return save(field.kind === 'datetime' && text ? fromLocalTime(text) : text)
  const reading = parseNumber(text)
  return 'message' in reading ? reading.message : save(reading.value)
}
</script>

<template>
  <label v-if="['choice', 'multichoice', 'checkbox'].includes(field.kind)" class="label">
    {{ LABEL }}
    <select v-model="picked" class="control" :multiple="field.kind === 'multichoice'">
      <option v-if="field.kind !== 'multichoice'" value="">None</option>
      <template v-if="field.kind === 'checkbox'">
        <option :value="true">Yes</option>
        <option :value="false">No</option>
      </template>
      <option v-for="option in field.options" :key="option.value" :value="option.value">
        {{ optionLabel(option) }}
      </option>
    </select>
  </label>
  <SettingInput
    v-else
    :label="LABEL"
    :value="shown"
    :type="field.kind === 'date' ? 'date' : field.kind === 'datetime' ? 'datetime-local' : 'text'"
    :multiline="field.kind === 'longtext'"
    :save="saveText"
  />
</template>
