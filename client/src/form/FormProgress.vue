<script setup lang="ts">
import { useAnswersStore } from '../stores/answers.ts'

const answers = useAnswersStore()
</script>

<template>
  <p v-if="answers.requiredCount" class="progress hint">
    <span class="track" aria-hidden="true"
      ><span :style="{ width: `${(100 * answers.givenRequired.size) / answers.requiredCount}%` }"
    /></span>
    {{ answers.givenRequired.size }} of {{ answers.requiredCount }} required
    {{ answers.requiredCount === 1 ? 'answer' : 'answers' }}
  </p>
</template>

<style scoped>
.progress {
  display: flex;
  gap: var(--s3);
  align-items: center;
  font-variant-numeric: tabular-nums;
}

.track {
  overflow: hidden;
  width: 96px;
  height: 6px;
  border-radius: 3px;
  background: var(--line);
}

.track span {
  display: block;
  height: 100%;
  background: var(--accent);
}
</style>
