<script setup lang="ts">
import { useConfirmStore } from '../stores/confirm.ts'
import { useRoomStore } from '../stores/room.ts'
import { useSignInStore } from '../stores/sign-in.ts'

const signIn = useSignInStore()
const room = useRoomStore()
const confirm = useConfirmStore()

async function signOut(): Promise<void> {
  const text =
    'Some of your changes are not saved. They stay in this browser, and are sent when you sign in again.'
  if (!room.status.waiting || (await confirm.ask({ title: 'Sign out?', text, action: 'Sign out' })))
    await signIn.signOut()
}
</script>

<template>
  <button v-if="signIn.isRequired" type="button" class="button" @click="signOut">Sign out</button>
</template>
