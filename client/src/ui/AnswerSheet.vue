<script setup lang="ts">
import { answerIn, type Field, type Values } from '@cofill/shared/model/field.ts'
import { numberedLabel } from '@cofill/shared/model/form-tree.ts'
import { takesAnswer } from '@cofill/shared/model/kinds.ts'
import { answerText } from '@cofill/shared/rules/convert.ts'

defineProps<{ form: readonly Field[]; values: Values }>()
</script>

<template>
  <div class="stack">
    <template v-for="field in form" :key="field.id">
      <h3 v-if="field.kind === 'section'">{{ field.label }}</h3>
      <p v-else-if="!takesAnswer(field.kind)" dir="auto">{{ numberedLabel(field) }}</p>
      <dl v-else :class="{ box: field.parent }">
        <dt class="hint" dir="auto">{{ numberedLabel(field) }}</dt>
        <dd dir="auto">{{ answerText(field, answerIn(values, field.id)) || '—' }}</dd>
      </dl>
    </template>
  </div>
</template>

<style scoped>
h3 {
  padding: var(--s2) 0 var(--s1);
  border-bottom: 1px solid var(--line);
}

h3,
dt {
  break-after: avoid;
}

.box {
  margin-inline-start: var(--s4);
}

dd {
  white-space: pre-wrap;
}
</style>
