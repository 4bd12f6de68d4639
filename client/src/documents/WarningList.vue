<script setup lang="ts">
const MOST_SHOWN = 200
defineProps<{ warnings: readonly string[] }>()
</script>

<template>
  <ul class="warnings" tabindex="0" aria-label="Notes">
    <li v-for="(warning, index) in warnings.slice(0, MOST_SHOWN)" :key="index" dir="auto">{{ warning }}</li>
    <li v-if="warnings.length > MOST_SHOWN">And {{ warnings.length - MOST_SHOWN }} more.</li>
  </ul>
</template>

<style scoped>
.warnings {
  overflow: auto;
  max-height: 40dvh;
  padding-inline-start: var(--s4);
  list-style: disc;
}
</style>
