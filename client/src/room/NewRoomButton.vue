<script setup lang="ts">
import { useRouter } from 'vue-router'
import { useKnownRoomsStore } from '../stores/known-rooms.ts'
import { useToastsStore } from '../stores/toasts.ts'
import { useTask } from '../ui/task.ts'

const known = useKnownRoomsStore()
const toasts = useToastsStore()
const router = useRouter()
const { run } = useTask()

function create(): Promise<void> {
  return toasts.attempt(async () => router.push(`/r/${await known.create({})}`))
}
</script>

<template>
  <button class="button primary" @click="run(create)">New room</button>
</template>
