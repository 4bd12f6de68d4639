<script setup lang="ts">
import { fromLocalTime, toLocalTime } from '../ui/time.ts'
import type { ControlProps } from './control.ts'
import { useDraft } from './draft.ts'

const props = defineProps<ControlProps>()
const hasTime = props.field.kind === 'datetime'
// A date never passes through `Date`, so no time zone can move it.
const { text, typed, left } = useDraft(props, (answer) =>
  hasTime ? toLocalTime(new Date(String(answer).toUpperCase())) : String(answer ?? ''),
)

function read({ target }: Event): void {
  if (!(target instanceof HTMLInputElement)) return
  const { value, validity } = target
  if (validity.badInput)
    typed(value, { message: hasTime ? 'Finish the date and the time.' : 'Finish the date.' })
  else typed(value, { value: value ? (hasTime ? fromLocalTime(value) : value) : null })
}

/** A half-typed date fires no input event. */
function leave(event: Event): void {
  if (event.target instanceof HTMLInputElement && !event.target.value && props.answer === undefined)
    read(event)
  left()
}
</script>

<template>
  <input
    class="control short"
    :type="hasTime ? 'datetime-local' : 'date'"
    :max="hasTime ? '9999-12-31T23:59' : '9999-12-31'"
    :value="text"
    :readonly
    @input="read"
    @blur="leave"
  />
</template>

<style scoped>
.short {
  max-width: 280px;
}
</style>
