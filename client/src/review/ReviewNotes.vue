<script setup lang="ts">
import { useAnswersStore } from '../stores/answers.ts'
import { AnswerChecks, CommentThreads, NearMatches } from './lazy-parts.ts'
import { useOffersStore } from './offers.ts'
import { useThreadsStore } from './threads.ts'

defineProps<{ id: string }>()
const answers = useAnswersStore()
const threads = useThreadsStore()
const offers = useOffersStore()
</script>

<template>
  <AnswerChecks v-if="answers.questions.get(id)?.reviewed.length" :id />
  <NearMatches v-if="offers.byQuestion.has(id)" :id />
  <CommentThreads v-if="threads.open.has(id)" :question="id" />
</template>
