<script setup lang="ts">
import { treeOf } from '@cofill/shared/model/form-tree.ts'
import { computed } from 'vue'
import { useReviewStore } from '../stores/review.ts'
import { useRoomStore } from '../stores/room.ts'
import { approveMany } from './approving.ts'
import { CommentThreads } from './lazy-parts.ts'

defineProps<{ isLong: boolean }>()
const room = useRoomStore()
const review = useReviewStore()
const required = computed(() =>
  Array.isArray(room.requireApproval) ? room.requireApproval.join(' and ') : 'someone',
)
</script>

<template>
  <details v-if="review.comments.has(undefined)">
    <summary class="hint">Comments on answers that were removed</summary>
    <CommentThreads />
  </details>
  <div v-if="room.canAnswer && (isLong || room.requireApproval)" class="row footer">
    <p class="grow hint">
      {{
        room.requireApproval
          ? `Each answer needs the approval of ${required} before the form is submitted.`
          : 'Checked everything? An approval lapses when its answer changes.'
      }}
    </p>
    <button
      class="button"
      @click="
        approveMany(
          treeOf(room.form)
            .children()
            .map(({ id }) => id),
        )
      "
    >
      Approve all
    </button>
  </div>
</template>

<style scoped>
.footer {
  padding-block: var(--s3);
}
.footer .grow {
  flex-basis: 200px;
}
</style>
