import type { CommandOf, FieldPatch } from '../model/command.ts'
import { fail } from '../model/errors.ts'
import { fieldSchema, fitsKind, type Field } from '../model/field.ts'
import { treeOf } from '../model/form-tree.ts'
import { parse } from '../model/parse.ts'
import { mapSteps, type Steps } from '../model/work/steps.ts'
import { costOfField, fieldProblems } from '../rules/check-field.ts'
import { checkForm } from '../rules/check-form.ts'
import { convertAnswer } from '../rules/convert.ts'
import { answerProblems } from './answer-problems.ts'
import { noSuchField, setAnswers, writeAnswer } from './decide-answers.ts'
import { isSame, type Decision } from './decision.ts'
import { isInPlace } from './list.ts'
import type { Slot } from './state.ts'

function slotOf({ state }: Decision, id: string): Slot {
  return state.slots.get(id) ?? fail('not_found', noSuchField(id))
}

function checkField(decision: Decision, field: Field): void {
  const problems = fieldProblems(field, decision.patterns)
  decision.spend(costOfField(field))
  if (!problems.length) return
  fail(
    'invalid_input',
    `"${field.label}": ${problems.map(({ message }) => message).join(' ')}`,
    problems.map(({ path, message }) => ({ path: [field.id, ...path], message })),
  )
}

/**
 * The field in front of which `field` goes, so that it lands among its siblings and inside no other group.
 * Where `before` is none of those, or has gone, that is the end of its own group.
 */
function placeOf({ state }: Decision, field: Field, before: string | null): string | null {
  const tree = treeOf(state.form)
  const named = tree.field(before ?? undefined)
  const sibling = named && [...tree.ancestors(named), named].find(({ parent }) => parent === field.parent)
  if (sibling) return sibling.id
  const parent = tree.field(field.parent)
  if (!parent) return null
  return state.form[state.form.indexOf(parent) + tree.descendants(parent.id).length + 1]?.id ?? null
}

function insertField(decision: Decision, field: Field, before: string | null, generation: number): void {
  checkField(decision, field)
  decision.emit({ type: 'field.added', field, before, generation })
  writeAnswer(decision, field, field.default)
}

export function addField(decision: Decision, field: Field, before: string | null, generation: number): void {
  if (decision.state.slots.get(field.id)) {
    fail('conflict', `The form has a field with the id ${JSON.stringify(field.id)} already.`)
  }
  insertField(decision, field, placeOf(decision, field, before), generation)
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
  const merged = new Map<string, unknown>(Object.entries(field).filter(([key]) => fitsKind(kind, key)))
  if (kind !== field.kind && field.default !== undefined) {
    merged.set('default', convertAnswer(field, { ...field, kind }, field.default))
  }
  for (const [key, value] of Object.entries(patch)) if (value !== undefined) merged.set(key, value)
  return parse(fieldSchema, Object.fromEntries([...merged].filter(([, value]) => (value ?? null) !== null)))
}

export function updateField(decision: Decision, { id, patch, generation }: CommandOf<'field.update'>): void {
  const { field } = slotOf(decision, id)
  if ((patch.kind ?? field.kind) !== field.kind && treeOf(decision.state.form).children(id).length) {
    fail('conflict', `"${field.label}" holds other fields, so it stays a group. Remove them first.`)
  }
  replaceField(decision, patchField(field, patch), generation)
}

/** A group takes along what it holds. */
export function* moveField(decision: Decision, id: string, wanted: string | null): Steps {
  const { field } = slotOf(decision, id)
  const { form } = decision.state
  const moved = [field, ...treeOf(form).descendants(id)]
  const before = placeOf(decision, field, wanted)
  if (before === id || isInPlace(form, moved.at(-1)?.id ?? id, before)) return
  yield* mapSteps(moved, 10, (each) => decision.emit({ type: 'field.moved', id: each.id, before }))
}

/** `fields` are in the form's order, and go from the last, so that none is ever without its group. */
function* dropFields(decision: Decision, fields: readonly Field[]): Steps {
  const gone = new Set<string | undefined>(fields.map(({ id }) => id))
  const ids = decision.state.todos.flatMap((todo) => (gone.has(todo.field) ? todo.id : []))
  if (ids.length) decision.emit({ type: 'todos.updated', ids, patch: { field: null } })
  yield* mapSteps(fields.toReversed(), 20, ({ id }) => decision.emit({ type: 'field.removed', id }))
}

export function* removeField(decision: Decision, id: string): Steps {
  const { slots, form } = decision.state
  const field = slots.get(id)?.field
  if (field) yield* dropFields(decision, [field, ...treeOf(form).descendants(id)])
}

/** Goes from the present form to another in small steps, so that the fields that stay keep their answers. */
export function* replaceForm(
  decision: Decision,
  { form, values, generation }: CommandOf<'form.replace'>,
): Steps {
  const unplaced = new Set(form.map(({ id }) => id))
  if (unplaced.size < form.length) fail('invalid_input', 'Two fields of the form have the same id.')
  yield* checkForm(form)
  const old = decision.state.form
  yield* dropFields(
    decision,
    old.filter(({ id }) => !unplaced.has(id)),
  )
  let next = 0
  for (const field of treeOf(form).descendants()) {
    while (next < old.length && !unplaced.has(old[next]?.id ?? '')) next++
    const before = old[next]?.id ?? null
    unplaced.delete(field.id)
    if (!decision.state.slots.get(field.id)) insertField(decision, field, before, generation)
    else {
      if (before !== field.id) decision.emit({ type: 'field.moved', id: field.id, before })
      replaceField(decision, field, generation)
    }
    yield decision.spent() + 20 + 2 * (field.options?.length ?? 0)
  }
  if (values)
    yield* setAnswers(decision, { ...Object.fromEntries(form.map(({ id }) => [id, null])), ...values })
}

export function* submitForm(decision: Decision): Steps {
  const problems = yield* answerProblems(decision.state, decision.patterns)
  if (problems.length) {
    const count = problems.length === 1 ? '1 answer needs' : `${problems.length} answers need`
    fail('invalid_answers', `The form was not submitted: ${count} attention.`, problems)
  }
  decision.emit({ type: 'form.submitted' })
}
