<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import { useSignInStore } from './sign-in/sign-in.ts'
import ConfirmDialog from './ui/ConfirmDialog.vue'
import ToastList from './ui/ToastList.vue'

const SignInPage = defineAsyncComponent(() => import('./sign-in/SignInPage.vue'))
const signIn = useSignInStore()
</script>

<template>
  <SignInPage v-if="signIn.isBlocked" />
  <RouterView v-else />
  <ConfirmDialog />
  <ToastList />
</template>
