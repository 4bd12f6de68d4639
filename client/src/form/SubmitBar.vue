<script setup lang="ts">
import { computed, nextTick, useTemplateRef } from 'vue'
import { useAnswersStore } from '../stores/answers.ts'
import { useRoomStore } from '../stores/room.ts'
import { useTask } from '../ui/task.ts'
import { elementIdOf, jumpToField } from './control.ts'
import FormProgress from './FormProgress.vue'

const room = useRoomStore()
const answers = useAnswersStore()
const { isBusy, error, run } = useTask()
const summary = useTemplateRef<HTMLElement>('summary')

const problems = computed(() =>
  [...answers.blamed].flatMap((id) => {
    const message = answers.messageFor(id)
    return message ? { id, message, label: room.labelOf(id) } : []
  }),
)

async function submit(): Promise<void> {
  if (await answers.submit()) return scrollTo({ top: 0 })
  await nextTick()
  summary.value?.focus()
}
</script>

<template>
  <div class="stack submit-bar">
    <div class="row">
      <div class="grow"><FormProgress /></div>
      <button
        v-if="room.may('form.submit')"
        class="button primary"
        :aria-disabled="isBusy"
        @click="run(submit)"
      >
        Submit
      </button>
      <p v-else class="hint">An owner submits the form.</p>
    </div>
    <p v-if="error" class="notice bad" role="alert">{{ error }}</p>
    <section
      v-if="problems.length"
      ref="summary"
      class="notice bad"
      tabindex="-1"
      aria-labelledby="submit-problems"
    >
      <h3 id="submit-problems">
        Not submitted:
        {{ problems.length === 1 ? '1 answer needs' : `${problems.length} answers need` }} attention
      </h3>
      <ul>
        <li v-for="{ id, label, message } in problems" :key="id">
          <a :href="`#${elementIdOf(id)}`" @click.prevent="jumpToField(id)">{{ label }}</a>: {{ message }}
        </li>
      </ul>
    </section>
  </div>
</template>

<style scoped>
.submit-bar {
  padding-top: var(--s4);
  border-top: 1px solid var(--line);
}

.primary {
  min-width: 104px;
}

h3 {
  margin-bottom: var(--s1);
  font-size: var(--text-s);
}

li {
  padding: 2px 0;
}
</style>
