import * as z from 'zod/mini'
import { FIELD_KINDS, KINDS, type FieldKind } from './kinds.ts'
import { formatLimit, LIMITS } from './limits.ts'
import { sourceSchema } from './source.ts'
import { lineSchema, textSchema } from './strings.ts'

export const fieldIdSchema = textSchema('A field id', LIMITS.fieldIdLength).check(
  z.minLength(1, 'A field id cannot be empty'),
  z.refine((id) => id !== '__proto__', 'A field id cannot be "__proto__"'),
)

export const optionValueSchema = z.union([textSchema('An option', LIMITS.optionLength), z.number()])
export type OptionValue = z.infer<typeof optionValueSchema>

const optionSchema = z.strictObject({
  /** What an answer holds. It stays the same when the option is relabelled. */
  value: optionValueSchema,
  /** What people read, where that differs from the value. */
  label: z.optional(lineSchema('An option', LIMITS.optionLength)),
})
export type Option = z.infer<typeof optionSchema>

const optionCount = z.maxLength(
  LIMITS.options,
  `A field can have at most ${formatLimit(LIMITS.options)} options`,
)

export const answerSchema = z.union(
  [
    textSchema('An answer', LIMITS.answerLength),
    z.number(),
    z.boolean(),
    z.array(optionValueSchema).check(optionCount),
  ],
  'An answer must be text, a number, true or false, or a list of options',
)
export type Answer = z.infer<typeof answerSchema>

/** zod's records skip a `__proto__` key in silence. Nothing that a user sends may vanish so. */
const withoutProto = z.unknown().check(
  z.refine((input) => typeof input !== 'object' || input === null || !Object.hasOwn(input, '__proto__'), {
    error: 'A field id cannot be "__proto__"',
    path: ['__proto__'],
  }),
)

export const valuesSchema = z.record(fieldIdSchema, answerSchema)
export type Values = z.infer<typeof valuesSchema>

/** Answers to write. `null` clears one. */
export const valuesPatchRecord = z.record(fieldIdSchema, z.nullable(answerSchema))
export const valuesPatchSchema = z.pipe(withoutProto, valuesPatchRecord)
export type ValuesPatch = z.infer<typeof valuesPatchSchema>

const count = z.int().check(z.gte(0))
const day = z.iso.date('A day must be written as YYYY-MM-DD')

/** What a field may have beside its id, kind and label. A rule means what it means in JSON Schema 2020-12. */
export const fieldSettings = {
  help: textSchema('Help text', LIMITS.helpLength),
  /** The question's number, as the form's author wrote it: `A.1.2`. */
  number: lineSchema('A number', LIMITS.numberLength),
  /** What the empty box shows. In an original, a cell that holds it is not answered. */
  placeholder: textSchema('A placeholder', LIMITS.optionLength),
  source: sourceSchema,
  /** How far a section is below others. Without one, 1. */
  level: z.int().check(z.gte(1), z.lte(6)),
  required: z.boolean(),
  default: answerSchema,
  minLength: count,
  maxLength: count,
  pattern: textSchema('A pattern', LIMITS.patternLength),
  minimum: z.number(),
  maximum: z.number(),
  exclusiveMinimum: z.number(),
  exclusiveMaximum: z.number(),
  integer: z.boolean(),
  earliest: day,
  latest: day,
  options: z.array(optionSchema).check(optionCount),
  minItems: count,
  maxItems: count,
}
export type FieldSetting = keyof typeof fieldSettings

/** The properties that JSON Schema has no keyword for. */
export const OWN_PROPERTIES = {
  parent: true,
  key: true,
  number: true,
  placeholder: true,
  source: true,
  level: true,
  earliest: true,
  latest: true,
} as const

export function withoutOwnProperties(field: Field): Field {
  const { parent, key, number, placeholder, source, level, earliest, latest, ...rest } = field
  return rest
}

export const fieldSchema = z.strictObject({
  id: fieldIdSchema,
  kind: z.enum(FIELD_KINDS),
  label: lineSchema('A label', LIMITS.labelLength),
  /** The group that this field is in. */
  parent: z.optional(fieldIdSchema),
  /** Its property name in that group. Without one, the id. */
  key: z.optional(fieldIdSchema),
  ...z.partial(z.object(fieldSettings)).shape,
})
export type Field = z.infer<typeof fieldSchema>

export const formSchema = z
  .array(fieldSchema)
  .check(z.maxLength(LIMITS.fields, `A form can have at most ${formatLimit(LIMITS.fields)} fields`))

export function settingsOf(kind: FieldKind): readonly FieldSetting[] {
  return KINDS[kind].settings
}

/** Whether a field of this kind can have the property. */
export function fitsKind(kind: FieldKind, property: string): boolean {
  return ['id', 'kind', 'label', 'parent', 'key', ...settingsOf(kind)].includes(property)
}

/** The form of the open room, and of a new room with no template. */
export const STARTING_FORM: Field[] = [
  { id: 'title', kind: 'text', label: 'Title' },
  { id: 'description', kind: 'longtext', label: 'Description' },
]

export function optionLabel(option: Option): string {
  return option.label ?? String(option.value)
}

/** An empty answer counts as not given, and a room does not keep it. */
export function isGiven(answer: Answer | null | undefined): answer is Answer {
  return (
    answer !== null && answer !== undefined && answer !== '' && !(Array.isArray(answer) && !answer.length)
  )
}

/** Reads own properties only, so that a field may be named `constructor`. */
export function answerIn(values: Values, fieldId: string): Answer | undefined {
  return Object.hasOwn(values, fieldId) ? values[fieldId] : undefined
}
