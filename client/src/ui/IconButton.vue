<script setup lang="ts">
import AppIcon from './AppIcon.vue'
import type { ICONS } from './icons.ts'

defineProps<{ icon: keyof typeof ICONS; label: string }>()
</script>

<template>
  <button type="button" class="icon-button" :aria-label="label" :title="label">
    <AppIcon :name="icon" />
  </button>
</template>
