import type { CommandOf, FieldPatch } from '../model/command.ts'
import { fail } from '../model/errors.ts'
import { fieldSchema, SETTINGS_OF_KIND, type Field } from '../model/field.ts'
import { formatLimit, LIMITS } from '../model/limits.ts'
import { parse } from '../model/parse.ts'
import { fieldProblems } from '../rules/check-field.ts'
import { convertAnswer } from '../rules/convert.ts'
import { validateAnswers } from '../rules/validate.ts'
import { noSuchField, setAnswers, writeAnswer } from './decide-answers.ts'
import { isSame, type Decision } from './decision.ts'
import { isInPlace } from './list.ts'
import { answerOf, type Slot } from './state.ts'

function slotOf({ state }: Decision, id: string): Slot {
  return state.slots.get(id) ?? fail('not_found', noSuchField(id))
}

function checkField(decision: Decision, field: Field): void {
  const problems = fieldProblems(field, decision.patterns)
  if (!problems.length) return
  fail(
    'invalid_input',
    `"${field.label}": ${problems.map(({ message }) => message).join(' ')}`,
    problems.map(({ path, message }) => ({ path: [field.id, ...path], message })),
  )
}

export function checkFormSize(form: readonly Field[]): void {
  if (form.length > LIMITS.fields) {
    fail('limit_exceeded', `A form can have at most ${formatLimit(LIMITS.fields)} fields.`)
  }
  if (JSON.stringify(form).length > LIMITS.formLength) {
    fail(
      'limit_exceeded',
      `The fields of a form can have at most ${formatLimit(LIMITS.formLength)} characters in all.`,
    )
  }
}

export function addField(decision: Decision, field: Field, before: string | null, generation: number): void {
  if (decision.state.slots.get(field.id)) {
    fail('conflict', `The form has a field with the id ${JSON.stringify(field.id)} already.`)
  }
  checkField(decision, field)
  decision.emit({ type: 'field.added', field, before, generation })
  writeAnswer(decision, field, field.default)
}

function replaceField(decision: Decision, field: Field, generation: number): void {
  const old = slotOf(decision, field.id)
  if (isSame(old.field, field)) return
  checkField(decision, field)
  if (old.field.kind === field.kind) {
    decision.emit({ type: 'field.updated', field })
    return
  }
  decision.emit({ type: 'field.updated', field, generation })
  if (old.answer !== undefined) writeAnswer(decision, field, convertAnswer(old.field, field, old.answer))
}

/** A field with a patch laid over it. A new kind sheds the old settings that do not fit it. */
function patchField(field: Field, patch: FieldPatch): Field {
  const kind = patch.kind ?? field.kind
  const fits = new Set<string>(['id', 'kind', 'label', ...SETTINGS_OF_KIND[kind]])
  const merged = new Map<string, unknown>(Object.entries(field).filter(([key]) => fits.has(key)))
  if (kind !== field.kind && field.default !== undefined) {
    merged.set('default', convertAnswer(field, { ...field, kind }, field.default))
  }
  for (const [key, value] of Object.entries(patch)) if (value !== undefined) merged.set(key, value)
  return parse(fieldSchema, Object.fromEntries([...merged].filter(([, value]) => (value ?? null) !== null)))
}

export function updateField(decision: Decision, { id, patch, generation }: CommandOf<'field.update'>): void {
  replaceField(decision, patchField(slotOf(decision, id).field, patch), generation)
}

export function moveField(decision: Decision, id: string, before: string | null): void {
  slotOf(decision, id)
  if (!isInPlace(decision.state.form, id, before)) decision.emit({ type: 'field.moved', id, before })
}

export function removeField(decision: Decision, id: string): void {
  if (!decision.state.slots.get(id)) return
  const ids = decision.state.todos.flatMap((todo) => (todo.field === id ? todo.id : []))
  if (ids.length) decision.emit({ type: 'todos.updated', ids, patch: { field: null } })
  decision.emit({ type: 'field.removed', id })
}

/** Goes from the present form to another in small steps, so that the fields that stay keep their answers. */
export function replaceForm(
  decision: Decision,
  { form, values, generation }: CommandOf<'form.replace'>,
): void {
  const kept = new Set(form.map(({ id }) => id))
  if (kept.size < form.length) fail('invalid_input', 'Two fields of the form have the same id.')
  checkFormSize(form)
  for (const { id } of decision.state.form) if (!kept.has(id)) removeField(decision, id)
  for (const [index, field] of form.entries()) {
    const occupant = decision.state.form[index]?.id ?? null
    if (decision.state.slots.get(field.id)) {
      moveField(decision, field.id, occupant)
      replaceField(decision, field, generation)
    } else {
      addField(decision, field, occupant, generation)
    }
  }
  if (values) setAnswers(decision, { ...Object.fromEntries(form.map(({ id }) => [id, null])), ...values })
}

export function submitForm(decision: Decision): void {
  const { state, patterns } = decision
  const problems = validateAnswers(state.form, (id) => answerOf(state, id), patterns)
  if (problems.length) {
    const count = problems.length === 1 ? '1 answer needs' : `${problems.length} answers need`
    fail('invalid_answers', `The form was not submitted: ${count} attention.`, problems)
  }
  decision.emit({ type: 'form.submitted' })
}
