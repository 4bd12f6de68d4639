<script setup lang="ts">
import { useKeptFocus } from '../ui/kept-focus.ts'
import FieldList from './FieldList.vue'
import SchemaExchange from './SchemaExchange.vue'

useKeptFocus()
</script>

<template>
  <section class="stack" aria-label="Form designer">
    <p class="hint">Everyone sees your changes at once, and can go on answering.</p>
    <FieldList />
    <SchemaExchange />
  </section>
</template>
