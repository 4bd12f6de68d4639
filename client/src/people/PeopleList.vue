<script setup lang="ts">
import { shallowRef } from 'vue'
import { usePeopleStore } from '../stores/people.ts'
import PersonAvatar from '../ui/PersonAvatar.vue'
import PeopleDialog from './PeopleDialog.vue'

const MOST_SHOWN = 10
const people = usePeopleStore()
const isOpen = shallowRef(false)
</script>

<template>
  <div class="people">
    <ul aria-label="People" @click="isOpen = true">
      <li v-for="(person, index) in people.everyone.slice(0, MOST_SHOWN)" :key="person.id">
        <PersonAvatar :person />
        <span class="unseen"
          >{{ person.name }}{{ person.verified ? ' (verified)' : '' }}{{ index ? '' : ' (you)' }}</span
        >
      </li>
    </ul>
    <button class="button quiet" title="See who is here, and change your name" @click="isOpen = true">
      {{ people.count.toLocaleString() }} {{ people.count === 1 ? 'person' : 'people' }}
    </button>
    <PeopleDialog v-if="isOpen" @close="isOpen = false"
      ><template #sign-out><slot name="sign-out" /></template
    ></PeopleDialog>
  </div>
</template>

<style scoped>
.people,
ul {
  display: flex;
  align-items: center;
}

ul {
  flex-direction: row-reverse;
  cursor: pointer;
}

li {
  position: relative;
  display: flex;
  margin-left: -1px;
}

.button {
  min-width: 84px;
  padding: 0 var(--s2);
  color: var(--muted);
  font-variant-numeric: tabular-nums;
}

@media (width < 960px) {
  li {
    --size: 24px;
  }

  /* There is room for five. The count tells of the others, and a screen reader still lists them. */
  li:nth-child(n + 6) {
    margin: 0;
  }

  li:nth-child(n + 6) .avatar {
    display: none;
  }
}
</style>
