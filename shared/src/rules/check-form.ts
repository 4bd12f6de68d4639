import { fail } from '../model/errors.ts'
import type { Field } from '../model/field.ts'
import { keyOf, treeOf } from '../model/form-tree.ts'
import { formatLimit, LIMITS } from '../model/limits.ts'
import type { Steps } from '../model/work/steps.ts'

const lengths = new WeakMap<Field, number>()

/** The length of a form as JSON. A field never changes, so each is measured once. */
export function formLength(form: readonly Field[]): number {
  let sum = 1
  for (const field of form) {
    let length = lengths.get(field)
    if (length === undefined) lengths.set(field, (length = JSON.stringify(field).length))
    sum += length + 1
  }
  return sum
}

export const TOO_MANY_FIELDS = `A form can have at most ${formatLimit(LIMITS.fields)} fields.`
export const FORM_TOO_LARGE = `The fields of a form can have at most ${formatLimit(LIMITS.formLength)} characters in all.`

/** Throws unless the form is within its limits, and a tree. */
export function* checkForm(form: readonly Field[]): Steps {
  if (form.length > LIMITS.fields) fail('limit_exceeded', TOO_MANY_FIELDS)
  let length = 1
  for (const field of form) {
    const isKnown = lengths.has(field)
    const own = formLength([field]) - 1
    if ((length += own) > LIMITS.formLength) fail('limit_exceeded', FORM_TOO_LARGE)
    if (!isKnown) yield 3 + own / 50
  }
  yield form.length
  yield* checkFormShape(form)
}

function refuse(field: Field, property: string, message: string): never {
  return fail('invalid_input', `"${field.label}": ${message}`, [{ path: [field.id, property], message }])
}

/** Throws unless the fields make a tree, in which no group has two properties of one name. */
function* checkFormShape(form: readonly Field[]): Steps {
  const tree = treeOf(form)
  const names = new Set<string>()
  for (const field of form) {
    if (field.parent === undefined) {
      if (field.key !== undefined) refuse(field, 'key', 'Only a field in a group has a key.')
      continue
    }
    if (tree.field(field.parent)?.kind !== 'group') {
      refuse(field, 'parent', 'Its parent must be a group of this form.')
    }
    const ancestors = tree.ancestors(field)
    if (ancestors.includes(field)) refuse(field, 'parent', 'A group cannot be inside itself.')
    if (ancestors.length > LIMITS.nesting) {
      fail('limit_exceeded', `Groups can be nested at most ${LIMITS.nesting} deep.`)
    }
    const name = JSON.stringify([field.parent, keyOf(field)])
    if (names.has(name)) refuse(field, 'key', 'Another field of its group has the same key.')
    names.add(name)
    yield 2
  }
}
