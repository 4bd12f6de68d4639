<script setup lang="ts">
import { optionLabel } from '@cofill/shared/model/field.ts'
import { useRoomStore } from '../stores/room.ts'
import { isChecked } from '../ui/input.ts'
import type { ControlProps } from './control.ts'
import { optionsOf } from './options.ts'

const props = defineProps<ControlProps>()
const room = useRoomStore()
</script>

<template>
  <fieldset :disabled="readonly">
    <label v-for="option in optionsOf(props)" :key="option.value" class="check" dir="auto">
      <input
        type="checkbox"
        :checked="Array.isArray(answer) && answer.includes(option.value)"
        @change="
          room.dispatch({
            type: 'option.pick',
            field: answerId,
            option: option.value,
            picked: isChecked($event),
          })
        "
      />
      {{ optionLabel(option) }}
    </label>
    <p v-if="!field.options?.length" class="hint">There are no options yet.</p>
  </fieldset>
</template>
