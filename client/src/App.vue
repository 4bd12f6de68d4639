<script setup lang="ts">
import { useSignInStore } from './sign-in/sign-in.ts'
import ConfirmDialog from './ui/ConfirmDialog.vue'
import { lazy } from './ui/lazy.ts'
import ToastList from './ui/ToastList.vue'

const SignInPage = lazy(() => import('./sign-in/SignInPage.vue'))
const signIn = useSignInStore()
</script>

<template>
  <SignInPage v-if="signIn.isBlocked" />
  <RouterView v-else />
  <ConfirmDialog />
  <ToastList />
</template>
