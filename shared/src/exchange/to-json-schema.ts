import { withoutOwnProperties, type Field } from '../model/field.ts'
import { FormTree, keyOf, treeOf } from '../model/form-tree.ts'
import { kindOf } from '../model/kinds.ts'
import { finish, mapSteps, type Steps } from '../model/work/steps.ts'
import { isProperty, layoutEntry } from './form-layout.ts'

type Schema = Record<string, unknown>

function withoutUndefined(schema: Schema): Schema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined))
}

function optionsSchema({ options = [] }: Field): Schema {
  // Validators refuse an empty `enum`. This also allows nothing.
  if (!options.length) return { not: {} }
  const type = ['string', 'number'].find((name) => options.every(({ value }) => typeof value === name))
  return withoutUndefined(
    options.some(({ label }) => label !== undefined)
      ? { type, oneOf: options.map(({ value, label }) => withoutUndefined({ const: value, title: label })) }
      : { type, enum: options.map(({ value }) => value) },
  )
}

function typeSchema(field: Field): Schema {
  const { holds, format } = kindOf(field)
  switch (holds) {
    case 'number':
      return { type: field.integer ? 'integer' : 'number' }
    case 'boolean':
      return { type: 'boolean' }
    case 'option':
      return optionsSchema(field)
    case 'options':
      return { type: 'array', items: optionsSchema(field), uniqueItems: true }
    default:
      return { type: 'string', format: format?.name }
  }
}

function asksForAnswer(tree: FormTree, field: Field): boolean {
  return field.required ?? tree.children(field.id).some((child) => asksForAnswer(tree, child))
}

function* objectSchema(tree: FormTree, id?: string): Steps<Schema> {
  const members = tree.children(id).filter(isProperty)
  const properties: [string, Schema][] = []
  for (const field of members) properties.push([keyOf(field), yield* propertySchema(tree, field)])
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: members.filter((field) => asksForAnswer(tree, field)).map(keyOf),
    additionalProperties: false,
  }
}

function* propertySchema(tree: FormTree, field: Field): Steps<Schema> {
  yield 20 + 2 * (field.options?.length ?? 0)
  // The remaining settings are named after their keywords.
  const { id, kind, label, help, required, integer, options, ...keywords } = withoutOwnProperties(field)
  const type = kind === 'group' ? yield* objectSchema(tree, id) : typeSchema(field)
  return withoutUndefined({ title: label, description: help, ...type, ...keywords })
}

/** A form as JSON Schema 2020-12, for the object of its given answers. A group is an object inside it. */
export function toJsonSchema(form: readonly Field[], title: string): Schema {
  return finish(toJsonSchemaSteps(form, title))
}

export function* toJsonSchemaSteps(form: readonly Field[], title: string): Steps<Schema> {
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title,
    ...(yield* objectSchema(treeOf(form))),
    'x-cofill': { fields: yield* mapSteps(form, 10, layoutEntry) },
  }
}
