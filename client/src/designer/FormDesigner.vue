<script setup lang="ts">
import { provide, type Component } from 'vue'
import { useKeptFocus } from '../ui/kept-focus.ts'
import { FIELD_PREVIEW } from './design.ts'
import FieldList from './FieldList.vue'
import SchemaExchange from './SchemaExchange.vue'

const { preview } = defineProps<{ preview?: Component }>()
provide(FIELD_PREVIEW, preview)
useKeptFocus()
</script>

<template>
  <section class="stack" aria-label="Form designer">
    <p class="hint">Everyone sees your changes at once, and can go on answering.</p>
    <FieldList />
    <SchemaExchange />
  </section>
</template>
