<script setup lang="ts">
import type { Person } from '@cofill/shared/model/person.ts'
import { usePeopleStore } from '../stores/people.ts'
import PersonAvatar from '../ui/PersonAvatar.vue'
import { jumpToField } from './control.ts'
import type { OutlinePart } from './outline.ts'

const MOST_SHOWN = 3
defineProps<{ parts: OutlinePart[] }>()
const people = usePeopleStore()

function peopleIn({ fieldIds }: OutlinePart): Person[] {
  return people.everyone.filter(({ focus }) => focus && fieldIds.has(focus.field))
}
</script>

<template>
  <nav class="outline" aria-label="Outline">
    <button v-for="part in parts" :key="part.id" @click="jumpToField(part.id)">
      <span class="grow one-line">{{ part.label }}</span>
      <span class="avatars">
        <PersonAvatar v-for="person in peopleIn(part).slice(0, MOST_SHOWN)" :key="person.id" :person />
      </span>
      <span class="unseen">{{
        peopleIn(part)
          .map(({ name }) => name)
          .join(', ')
      }}</span>
    </button>
  </nav>
</template>

<style scoped>
.outline {
  display: flex;
  gap: var(--s1);
  overflow: auto;
  margin: calc(-1 * var(--s1));
  padding: var(--s3) var(--s1) var(--s1);
}

button {
  position: relative;
  display: flex;
  flex: none;
  gap: var(--s2);
  align-items: center;
  max-width: 240px;
  height: 32px;
  padding: 0 var(--s3);
  border-radius: var(--radius);
  background: var(--sunken);
  color: var(--muted);
  font-size: var(--text-s);
  text-align: start;
}

button:hover {
  background: var(--sunken);
  color: var(--text);
}

.avatars {
  --size: 18px;

  position: absolute;
  top: -10px;
  right: 0;
  display: flex;
}

@media (width >= 1280px) {
  .outline {
    flex-direction: column;
    padding-top: var(--s1);
    max-height: calc(100dvh - 120px);
  }

  button {
    background: none;
  }

  .avatars {
    position: static;
  }
}
</style>
