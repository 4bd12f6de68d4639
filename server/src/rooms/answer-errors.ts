import type { Problem } from '@cofill/shared/model/errors.ts'
import type { RoomState, Slot } from '@cofill/shared/room/state.ts'
import { patterns } from '@cofill/shared/rules/patterns.ts'
import { validateAnswer } from '@cofill/shared/rules/validate.ts'

/** A slot never changes, so a room that is read again and again has each answer checked once. */
const messages = new WeakMap<Slot, string | undefined>()

/** The answers that break the form's rules. */
export function answerErrors(state: RoomState): Problem[] {
  return state.form.flatMap(({ id }) => {
    const slot = state.slots.get(id)
    if (!slot) return []
    if (!messages.has(slot)) messages.set(slot, validateAnswer(slot.field, slot.answer, patterns))
    const message = messages.get(slot)
    return message ? { path: [id], message } : []
  })
}
