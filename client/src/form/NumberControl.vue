<script setup lang="ts">
import { parseNumber } from '@cofill/shared/rules/number-input.ts'
import { computed } from 'vue'
import { valueOf } from '../ui/input.ts'
import type { ControlProps } from './control.ts'
import { useDraft } from './draft.ts'

const props = defineProps<ControlProps>()
const { text, typed, left } = useDraft(props, (answer) => String(answer ?? ''))
// The number pads of phones have no minus sign.
const isNeverNegative = computed(() => (props.field.minimum ?? props.field.exclusiveMinimum ?? -1) >= 0)
</script>

<template>
  <input
    class="control short"
    type="text"
    :inputmode="isNeverNegative ? 'decimal' : 'text'"
    autocomplete="off"
    :value="text"
    :readonly
    @input="typed(valueOf($event), parseNumber(valueOf($event)))"
    @blur="left"
  />
</template>

<style scoped>
.short {
  max-width: 280px;
}
</style>
