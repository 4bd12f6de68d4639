import type { Problem } from '../model/errors.ts'
import type { RequireApproval } from '../model/review.ts'
import type { Steps } from '../model/work/steps.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'
import { approvalProblem, needsApproval } from './approvals.ts'
import { pointerOf } from './pointers.ts'
import { Reading } from './reading.ts'
import { walk } from './slots.ts'
import type { RoomState } from './state.ts'

/** The answers that break the form's rules, in its order. With `approval`, also those that lack it. */
export function* answerProblems(
  state: RoomState,
  patterns?: PatternEngine,
  approval: RequireApproval = false,
): Steps<Problem[]> {
  const reading = new Reading(state, patterns)
  const problems: Problem[] = []
  for (const slot of walk(state, undefined, (one) => reading.isShown(one))) {
    const message =
      reading.problem(slot) ??
      (approval && needsApproval(reading, slot) ? approvalProblem(slot, approval) : undefined)
    if (message) problems.push({ path: [slot.id], message, pointer: pointerOf(state, slot) })
    yield (message ? 5 : 2) + reading.spent()
  }
  return problems
}
