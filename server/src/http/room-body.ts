import { problemSchema } from '@cofill/shared/model/errors.ts'
import { roomViewSchema } from '@cofill/shared/model/room.ts'
import { toView, type RoomState } from '@cofill/shared/room/state.ts'
import * as z from 'zod/mini'
import { answerErrors } from '../rooms/answer-errors.ts'

export const roomBodySchema = z.object({ ...roomViewSchema.shape, errors: z.array(problemSchema) })

/** A room's state, and the answers that break the form's rules. */
export function roomBody(state: RoomState): z.infer<typeof roomBodySchema> {
  return { ...toView(state), errors: answerErrors(state) }
}
