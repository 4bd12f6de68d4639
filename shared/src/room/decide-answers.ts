import type { Change } from '../model/change.ts'
import type { CommandOf } from '../model/command.ts'
import { fail, type Problem } from '../model/errors.ts'
import { isGiven, type Answer, type Field, type ValuesPatch } from '../model/field.ts'
import { isTextKind, kindOf } from '../model/kinds.ts'
import { formatLimit, LIMITS } from '../model/limits.ts'
import { normalizeLineEnds } from '../model/strings.ts'
import { keysOf, type Steps } from '../model/work/steps.ts'
import { typeProblem } from '../rules/answer-type.ts'
import { isSame, type Decision } from './decision.ts'
import { diffText } from './diff.ts'
import { answerOf, textOf, type RoomState } from './state.ts'
import { changeProblem, cleanChange, growthOf } from './text.ts'

export function noSuchField(fieldId: string): string {
  return `The form has no field with the id ${JSON.stringify(fieldId)}.`
}

function changeText(decision: Decision, field: Field, rawChange: Change): void {
  const change = cleanChange(rawChange, kindOf(field).isMultiline === true)
  const text = textOf(decision.state, field.id)
  const problem = changeProblem(text, change)
  if (problem) fail('invalid_input', problem, [{ path: [field.id], message: problem }])
  if (text.length + growthOf(change) > LIMITS.answerLength) {
    fail('limit_exceeded', `An answer can have at most ${formatLimit(LIMITS.answerLength)} characters.`)
  }
  if (change.length) decision.emit({ type: 'text.changed', field: field.id, change })
}

export function textFieldOf(state: RoomState, fieldId: string): Field {
  const field = state.slots.get(fieldId)?.field ?? fail('invalid_input', noSuchField(fieldId))
  return isTextKind(field.kind) ? field : fail('invalid_input', `"${field.label}" is not a text field.`)
}

export function editText(decision: Decision, { field, generation, change }: CommandOf<'text.edit'>): void {
  if (decision.state.slots.get(field)?.generation !== generation) {
    fail('field_changed', 'The field was removed, or changed its kind, before this text was saved.')
  }
  changeText(decision, textFieldOf(decision.state, field), change)
}

export function appendText(decision: Decision, { field, text }: CommandOf<'text.append'>): void {
  const end = textOf(decision.state, field).length
  changeText(decision, textFieldOf(decision.state, field), [{ from: end, to: end, insert: text }])
}

/** Writes a whole answer whose type is known to fit. A text gets the smallest change that leads there. */
export function writeAnswer(decision: Decision, field: Field, answer: Answer | null | undefined): void {
  if (isTextKind(field.kind)) {
    const text = normalizeLineEnds(
      typeof answer === 'string' ? answer : '',
      kindOf(field).isMultiline === true,
    )
    const [old, { work }] = [textOf(decision.state, field.id), decision.diffBudget]
    changeText(decision, field, diffText(old, text, decision.diffBudget))
    decision.spend((old.length + text.length) / 20 + (work - decision.diffBudget.work) / 50)
    return
  }
  const given = isGiven(answer) ? answer : null
  const next = Array.isArray(given) ? [...new Set(given)] : given
  if (isSame(next, answerOf(decision.state, field.id) ?? null)) return
  decision.emit({ type: 'answer.set', field: field.id, answer: next })
}

export function* setAnswers(decision: Decision, values: ValuesPatch): Steps {
  const problems: Problem[] = []
  const writes: [Field, Answer | null][] = []
  for (const id of keysOf(values)) {
    const answer = values[id] ?? null
    const field = decision.state.slots.get(id)?.field
    const message = field ? (answer === null ? undefined : typeProblem(field, answer)) : noSuchField(id)
    if (message) problems.push({ path: [id], message })
    else if (field) writes.push([field, answer])
    yield 2
  }
  if (problems.length) {
    const summary = problems.slice(0, 5).map(({ path, message }) => `${path.join('.')}: ${message}`)
    fail('invalid_input', summary.join(' '), problems)
  }
  for (const [field, answer] of writes) {
    writeAnswer(decision, field, answer)
    yield decision.spent() + (Array.isArray(answer) ? answer.length : 1)
  }
}

export function pickOption(decision: Decision, { field, option, picked }: CommandOf<'option.pick'>): void {
  const slot = decision.state.slots.get(field)
  if (slot?.field.kind !== 'multichoice') {
    fail('field_changed', 'The field was removed, or is no longer a multiple choice.')
  }
  const options = Array.isArray(slot.answer) ? slot.answer : []
  if (options.includes(option) === picked) return
  if (picked && options.length >= LIMITS.options) {
    fail('limit_exceeded', `An answer can have at most ${formatLimit(LIMITS.options)} options.`)
  }
  decision.emit({ type: 'option.picked', field, option, picked })
}
