<script setup lang="ts">
import { isApprovedBy } from '@cofill/shared/room/approvals.ts'
import { computed } from 'vue'
import { useAnswersStore } from '../stores/answers.ts'
import { usePeopleStore } from '../stores/people.ts'
import { useReviewStore } from '../stores/review.ts'
import { useRoomStore } from '../stores/room.ts'
import { approveMany } from './approving.ts'
import { useThreadsStore } from './threads.ts'

defineOptions({ inheritAttrs: false })
const { id, inMenu } = defineProps<{ id: string; isLong?: boolean; inMenu?: boolean }>()
const room = useRoomStore()
const review = useReviewStore()
const answers = useAnswersStore()
const people = usePeopleStore()
const threads = useThreadsStore()
const isSection = room.state().slots.get(id)?.field.kind === 'section'

const open = computed(() => review.comments.get(id)?.filter(({ resolved }) => !resolved).length ?? 0)
const hasNew = computed(() => review.comments.get(id)?.some(threads.isNew) === true)
const isOwnApproval = computed(() => {
  const { reviewed = [], lacksApproval } = answers.questions.get(id) ?? {}
  void lacksApproval
  const isOwn = (one: string): boolean => isApprovedBy(room.slots.get(one), people.you.name)
  return reviewed.filter(isOwn).length > 0 && review.answersIn([id]).every((slot) => isOwn(slot.id))
})

function approve(): void {
  if (isOwnApproval.value) review.withdraw(review.answersIn([id]).map((slot) => slot.id))
  else if (isSection || !review.approve([id]).length) approveMany([id])
}
</script>

<template>
  <button
    v-bind="$attrs"
    :class="inMenu ? 'button' : ['tool comment', { busy: open, fresh: hasNew }]"
    :tabindex="inMenu || open ? undefined : -1"
    data-key="c"
    :aria-expanded="threads.open.has(id)"
    title="Comments"
    @click="threads.toggle(id)"
  >
    <span :class="{ unseen: !inMenu }">{{
      open ? `Comments: ${open} open${hasNew ? ', some new' : ''}` : 'Add a comment'
    }}</span><span v-if="open && !inMenu" aria-hidden="true">{{ open }}</span>
  </button>
  <button
    v-if="!room.submitted && (inMenu || isLong || room.requireApproval)"
    v-bind="$attrs"
    :class="inMenu ? 'button' : 'tool approve'"
    :tabindex="inMenu ? undefined : -1"
    data-key="v"
    :aria-pressed="isSection ? undefined : isOwnApproval"
    :title="isOwnApproval ? 'Withdraw your approval' : 'Approve'"
    @click="approve"
  >
    <span :class="{ unseen: !inMenu }">{{ isSection ? 'Approve section' : 'Approve' }}</span>
  </button>
</template>

<style scoped>
.busy {
  background: var(--accent-soft);
  color: var(--accent);
}
.fresh {
  background: var(--accent);
  color: var(--on-color);
}
.tool[aria-pressed='true'] {
  background: var(--good-soft);
  color: var(--good);
}
</style>
