import * as z from 'zod/mini'
import { capped, failureSchema } from '../model/errors.ts'
import { roomViewSchema } from '../model/room.ts'
import type { Steps } from '../model/work/steps.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'
import { answerProblems } from './answer-problems.ts'
import { toView, type RoomState } from './state.ts'

export const roomBodySchema = z.object({
  ...roomViewSchema.shape,
  ...z.pick(failureSchema, { errors: true, moreErrors: true }).shape,
})
export type RoomBody = z.infer<typeof roomBodySchema>

/** A room's state, and the answers that break the form's rules. */
export function* roomBody(state: RoomState, patterns: PatternEngine): Steps<RoomBody> {
  const problems = yield* answerProblems(state, patterns)
  const view = toView(state)
  yield state.form.length + state.todos.length / 10
  return { ...view, ...capped(problems) }
}
