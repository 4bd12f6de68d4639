<script setup lang="ts">
import { TEMPLATE_IDS, TEMPLATE_INFO } from '@cofill/shared/exchange/template-ids.ts'
import { useRouter } from 'vue-router'
import { checkForUpdate } from '../offline/updates.ts'
import KnownRooms from '../room/KnownRooms.vue'
import NewRoomButton from '../room/NewRoomButton.vue'
import SignOutButton from '../sign-in/SignOutButton.vue'
import { useKnownRoomsStore } from '../stores/known-rooms.ts'
import FileButton from '../ui/FileButton.vue'
import { useTask } from '../ui/task.ts'
import TopBar from '../ui/TopBar.vue'

const known = useKnownRoomsStore()
const router = useRouter()
const { error, run } = useTask()
document.title = 'Rooms · Cofill'
void checkForUpdate()

function create(body: object): Promise<void> {
  return run(async () => router.push(`/r/${await known.create(body)}`))
}
</script>

<template>
  <TopBar><span class="grow" /><SignOutButton /><NewRoomButton /></TopBar>
  <main class="stack start">
    <div>
      <h1>Fill in one form, together</h1>
      <p class="lead">Make a room, share its link, and answer side by side.</p>
    </div>
    <section class="stack">
      <div class="row">
        <h2 class="grow">Start from a template</h2>
        <FileButton @chosen="create">Import an export</FileButton>
      </div>
      <p v-if="error" class="notice bad" role="alert">{{ error }}</p>
      <div class="templates">
        <button v-for="template in TEMPLATE_IDS" :key="template" class="card" @click="create({ template })">
          <strong>{{ TEMPLATE_INFO[template].name }}</strong>
          <span class="hint">{{ TEMPLATE_INFO[template].description }}</span>
        </button>
      </div>
    </section>
    <KnownRooms />
  </main>
</template>

<style scoped>
.start {
  gap: var(--s6);
  max-width: 760px;
  margin: 0 auto;
  padding: var(--s6) var(--s4);
}

.lead {
  margin-top: var(--s2);
  color: var(--muted);
}

h2 {
  flex-basis: 200px;
}

.templates {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
  gap: var(--s3);
}

.card {
  display: grid;
  gap: var(--s1);
  align-content: start;
  padding: var(--s4);
  text-align: start;
}

.card:hover {
  border-color: var(--accent);
}

strong {
  font-weight: 600;
}
</style>
