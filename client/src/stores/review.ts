import { isAnswered } from '@cofill/shared/model/field.ts'
import { groupBy } from '@cofill/shared/model/grouping.ts'
import { randomUuid, realPlatform } from '@cofill/shared/model/platform.ts'
import type { NewComment } from '@cofill/shared/model/review.ts'
import { finish } from '@cofill/shared/model/work/steps.ts'
import { answersToApprove, approveCommand } from '@cofill/shared/room/approvals.ts'
import type { Slot } from '@cofill/shared/room/state.ts'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useRoomStore } from './room.ts'

/** Comments and approvals. */
export const useReviewStore = defineStore('review', () => {
  const room = useRoomStore()
  /** By question. Under no id are those whose answer has been removed. */
  const comments = computed(() => {
    void [room.form, room.rows]
    return groupBy(room.comments, ({ field }) => room.questionOf(field))
  })

  function comment(details: NewComment): boolean {
    return room.dispatch({ type: 'comment.add', id: randomUuid(realPlatform), ...details })
  }

  function answersIn(ids: Iterable<string>): Slot[] {
    return finish(answersToApprove(room.state(), ids)).filter(({ answer }) => isAnswered(answer))
  }

  /** Approves questions or sections as this tab shows them. It gives the ids of their answers. */
  function approve(ids: readonly string[]): string[] {
    const slots = answersIn(ids)
    // One changed answer need not hold up a section. The boxes of one question belong together.
    const isPartly = new Set(slots.map(({ id }) => room.questionOf(id))).size > 1
    return slots.length && room.dispatch(finish(approveCommand(slots, isPartly)))
      ? slots.map(({ id }) => id)
      : []
  }

  function withdraw(fields: string[]): void {
    room.dispatch({ type: 'approvals.withdraw', fields })
  }

  return { comments, comment, answersIn, approve, withdraw }
})
