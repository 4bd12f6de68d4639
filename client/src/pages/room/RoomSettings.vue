<script setup lang="ts">
import ExportButtons from '../../documents/ExportButtons.vue'
import RoomMenu from '../../room/RoomMenu.vue'

const emit = defineEmits<{ close: []; original: [] }>()
</script>

<template>
  <RoomMenu @close="emit('close')" @original="emit('original')">
    <template #exports="{ run }"><ExportButtons :run /></template>
  </RoomMenu>
</template>
