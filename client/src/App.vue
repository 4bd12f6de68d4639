<script setup lang="ts">
import ConfirmDialog from './ui/ConfirmDialog.vue'
import ToastList from './ui/ToastList.vue'
</script>

<template>
  <RouterView />
  <ConfirmDialog />
  <ToastList />
</template>
