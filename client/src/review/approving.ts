import { isApprovedBy } from '@cofill/shared/room/approvals.ts'
import { counted } from '@cofill/shared/rules/validate.ts'
import { usePeopleStore } from '../stores/people.ts'
import { useReviewStore } from '../stores/review.ts'
import { useRoomStore } from '../stores/room.ts'
import { useToastsStore } from '../ui/toasts.ts'

/** Approves a section or the whole form, and offers to take back what that added. */
export function approveMany(ids: readonly string[]): void {
  const [room, review, { you }] = [useRoomStore(), useReviewStore(), usePeopleStore()]
  const before = room.state()
  const all = review.approve(ids)
  const added = all.filter((id) => !isApprovedBy(before.slots.get(id), you.name))
  useToastsStore().show(
    all.length
      ? {
          message: `${counted(all.length, 'answer')} approved.`,
          action: { label: 'Undo', run: () => room.id === before.id && review.withdraw(added) },
        }
      : { message: 'There is no answer to approve yet.' },
  )
}
