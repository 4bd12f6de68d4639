<script setup lang="ts">
import type { Field } from '@cofill/shared/model/field.ts'
import { isTextKind, type FieldKind } from '@cofill/shared/model/kinds.ts'
import { computed, inject, type Component } from 'vue'
import { usePeopleStore } from '../stores/people.ts'
import { useRoomStore } from '../stores/room.ts'
import { useTodosStore } from '../stores/todos.ts'
import IconButton from '../ui/IconButton.vue'
import PeopleTags from '../ui/PeopleTags.vue'
import { colorStyle } from '../ui/person-color.ts'
import CheckboxControl from './CheckboxControl.vue'
import ChoiceControl from './ChoiceControl.vue'
import { elementIdOf, SHOW_HISTORY } from './control.ts'
import DateControl from './DateControl.vue'
import { useFieldMessage } from './field-message.ts'
import FieldTodos from './FieldTodos.vue'
import MultiChoiceControl from './MultiChoiceControl.vue'
import NumberControl from './NumberControl.vue'
import TextControl from './TextControl.vue'

const CONTROLS: Record<FieldKind, Component | undefined> = {
  text: TextControl,
  longtext: TextControl,
  email: TextControl,
  url: TextControl,
  number: NumberControl,
  date: DateControl,
  datetime: DateControl,
  checkbox: CheckboxControl,
  choice: ChoiceControl,
  multichoice: MultiChoiceControl,
  section: undefined,
  note: undefined,
  group: undefined,
}

const { field } = defineProps<{ field: Field }>()
const showHistory = inject(SHOW_HISTORY)
const room = useRoomStore()
const people = usePeopleStore()
const todos = useTodosStore()
const { message, isOwn, typed, left } = useFieldMessage(field.id)
const id = elementIdOf(field.id)
const isText = isTextKind(field.kind)
const isTyped = !['checkbox', 'choice', 'multichoice'].includes(field.kind)

// A text goes to its input directly, and need not draw this row again.
const answer = computed(() => (isText ? undefined : room.slots.get(field.id)?.answer))
const guestColor = computed(() => people.byField.get(field.id)?.[0]?.color)
const openTodos = computed(() => todos.openByField.get(field.id))

function leave(): void {
  left()
  people.setFocus(undefined)
}

function onInput(): void {
  typed()
  if (!isTyped) left()
}
</script>

<template>
  <div
    :id
    class="field"
    :class="{ occupied: guestColor !== undefined }"
    :style="guestColor === undefined ? undefined : colorStyle(guestColor)"
    tabindex="-1"
  >
    <div class="head">
      <span v-if="field.number" class="number">{{ field.number }}</span>
      <label
        :id="`${id}-label`"
        :for="field.kind === 'multichoice' ? undefined : `${id}-control`"
        dir="auto"
        >{{ field.label }}</label
      >
      <span v-if="field.required" :id="`${id}-required`" class="required">Required</span>
      <PeopleTags :others="people.byField.get(field.id)" />
      <IconButton
        v-if="room.may('history.read')"
        icon="clock"
        label="Earlier answers"
        tabindex="-1"
        :aria-describedby="`${id}-label`"
        @click="showHistory?.(field.id)"
      />
    </div>
    <p v-if="field.help" :id="`${id}-help`" class="hint help" dir="auto">{{ field.help }}</p>
    <div
      class="answer"
      @focusin="isText || people.setFocus({ field: field.id })"
      @focusout="leave"
      @input="onInput"
    >
      <component
        :is="CONTROLS[field.kind]"
        :id="`${id}-control`"
        :field
        :answer
        :readonly="!room.canAnswer"
        :placeholder="isTyped ? field.placeholder : undefined"
        :aria-labelledby="`${id}-label`"
        :aria-describedby="`${id}-required ${id}-help ${id}-message`"
        :aria-invalid="message && field.kind !== 'multichoice' ? true : undefined"
      />
    </div>
    <FieldTodos v-if="openTodos" :todos="openTodos" />
    <p :id="`${id}-message`" class="problem message" :aria-live="isOwn ? 'polite' : undefined">
      {{ message }}
    </p>
  </div>
</template>

<style scoped>
.field {
  contain: layout;
  outline: none;
}

.head {
  display: flex;
  gap: var(--s2);
  align-items: center;
  min-height: 28px;
}

label {
  font-weight: 550;
  line-height: 1.35;
}

.required {
  flex: none;
  color: var(--muted);
  font-size: var(--text-xs);
}

.help {
  white-space: pre-line;
}

.answer {
  margin-top: var(--s1);
  border-radius: var(--radius);
}

.occupied :deep(.control:not(.mirror)) {
  border-color: var(--person);
  box-shadow: 0 0 0 1px var(--person);
}

.occupied .answer:not(:has(.control)) {
  outline: 2px solid var(--person);
  outline-offset: 2px;
}

/* The line is always there, so that a message moves nothing. */
.message {
  min-height: 30px;
  padding-top: 2px;
}
</style>
