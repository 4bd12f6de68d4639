import type { Field, FieldKind } from '../model/field.ts'
import { layoutEntry } from './form-layout.ts'

type Schema = Record<string, unknown>

export const FORMAT_OF_KIND: Partial<Record<FieldKind, string>> = {
  email: 'email',
  url: 'uri',
  date: 'date',
  datetime: 'date-time',
}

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
  switch (field.kind) {
    case 'number':
      return { type: field.integer ? 'integer' : 'number' }
    case 'checkbox':
      return { type: 'boolean' }
    case 'choice':
      return optionsSchema(field)
    case 'multichoice':
      return { type: 'array', items: optionsSchema(field), uniqueItems: true }
    default:
      return { type: 'string', format: FORMAT_OF_KIND[field.kind] }
  }
}

function propertySchema(field: Field): Schema {
  // The remaining settings are named after their keywords.
  const { id, kind, label, help, required, integer, options, ...keywords } = field
  return withoutUndefined({ title: label, description: help, ...typeSchema(field), ...keywords })
}

/** A form as JSON Schema 2020-12, for the object of its given answers. */
export function toJsonSchema(form: readonly Field[], title: string): Record<string, unknown> {
  const questions = form.filter((field) => field.kind !== 'section')
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title,
    type: 'object',
    properties: Object.fromEntries(questions.map((field) => [field.id, propertySchema(field)])),
    required: questions.filter((field) => field.required).map((field) => field.id),
    additionalProperties: false,
    'x-cofill': { fields: form.map(layoutEntry) },
  }
}
