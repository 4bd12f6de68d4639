import type { Problem } from '../model/errors.ts'
import type { Steps } from '../model/work/steps.ts'
import { costOfField } from '../rules/check-field.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'
import { validateAnswer } from '../rules/validate.ts'
import { answerLength, type RoomState, type Slot } from './state.ts'

/** A slot never changes, so a room that is read again and again has each answer checked once. */
const messages = new WeakMap<Slot, string | undefined>()

/** The answers that break the form's rules, in its order. */
export function* answerProblems(state: RoomState, patterns?: PatternEngine): Steps<Problem[]> {
  const problems: Problem[] = []
  for (const { id } of state.form) {
    const slot = state.slots.get(id)
    if (!slot) continue
    const { field, answer } = slot
    const isKnown = patterns && messages.has(slot)
    const message = isKnown ? messages.get(slot) : validateAnswer(field, answer, patterns)
    if (patterns) messages.set(slot, message)
    if (message) problems.push({ path: [id], message })
    yield isKnown || answer === undefined
      ? 1
      : costOfField(field) + answerLength(answer) * (field.pattern ? 10 : 0.02)
  }
  return problems
}
