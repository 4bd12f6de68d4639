import * as z from 'zod/mini'
import { CofillError, type Problem } from '../../model/errors.ts'
import type { Field } from '../../model/field.ts'
import { isList, isObject } from '../../model/json.ts'
import { LIMITS } from '../../model/limits.ts'
import { inputFailure } from '../../model/parse.ts'
import { oneLine, roomNameSchema } from '../../model/strings.ts'
import { checkSteps } from '../../model/work/parse-steps.ts'
import { finish, isLight, keysOf, type Steps } from '../../model/work/steps.ts'
import { canonical } from '../../room/data.ts'
import { costOfField } from '../../rules/check-field.ts'
import { checkForm, TOO_MANY_FIELDS } from '../../rules/check-form.ts'
import type { PatternEngine } from '../../rules/pattern-engine.ts'
import { assertionsOf, LOGIC } from './compile.ts'
import { DraftForm } from './draft-form.ts'
import { finished, tidy } from './finish.ts'
import { Layout, layoutSchema, type LayoutEntry } from './layout.ts'
import { ObjectReader } from './read-object.ts'
import { annotation } from './shape.ts'
import { at, keysAt, requiredIn, Source, type Part } from './source.ts'
import { toJsonSchemaSteps } from './to-json-schema.ts'
import { typesOf } from './values.ts'

export interface ImportedSchema {
  form: Field[]
  title?: string
  /** The rules that the form does not enforce. */
  warnings: Problem[]
}

function* readLayout(source: Source, parts: readonly Part[]): Steps<z.infer<typeof layoutSchema>> {
  const part = parts.find(({ schema }) => schema['x-cofill'] !== undefined)
  if (!part) return { fields: [] }
  const { value, path } = at(part, 'x-cofill')
  // Room for entries that were left behind when properties were removed by hand.
  if (isObject(value) && isList(value.fields) && value.fields.length > 2 * LIMITS.fields)
    source.report.pastLimit(path, TOO_MANY_FIELDS)
  const layout = yield* checkSteps(layoutSchema, value)
  if (!layout.issues) return layout.data
  const { errors, ...refusal } = inputFailure(layout.issues)
  throw new CofillError({
    ...refusal,
    message: `"x-cofill" is not as Cofill writes it. ${refusal.message}`,
    errors: errors.map((error) => ({ ...error, path: [...path, ...error.path] })),
  })
}

function* isSameSteps(a: unknown, b: unknown): Steps<boolean> {
  yield 20
  if (isLight(a) || typeof a !== 'object' || typeof b !== 'object' || !a || !b)
    return isLight(b) && canonical(a) === canonical(b)
  if (keysOf(a).length !== keysOf(b).length) return false
  for (const key of keysOf(a))
    if (!(yield* isSameSteps(Reflect.get(a, key), Reflect.get(b, key)))) return false
  return true
}

/** The form of an export that nobody has edited since. */
function* untouchedForm(schema: unknown, entries: readonly LayoutEntry[]): Steps<Field[] | undefined> {
  const form = entries.map(({ off, label = 'Field', ...field }) => ({ ...field, label }))
  try {
    if (new Set(form.map(({ id }) => id)).size < form.length) return undefined
    yield* checkForm(form)
  } catch (error) {
    if (error instanceof CofillError && error.name === 'invalid_input') return undefined
    throw error
  }
  const rulesOf = (whole: unknown): unknown =>
    isObject(whole)
      ? { ...whole, title: '', $schema: '', $id: '', 'x-cofill': '', 'x-cofill-warnings': '' }
      : whole
  return (yield* isSameSteps(rulesOf(yield* toJsonSchemaSteps(form, '')), rulesOf(schema))) ? form : undefined
}

export function fromJsonSchema(schema: unknown, patterns: PatternEngine): ImportedSchema {
  return finish(fromJsonSchemaSteps(schema, patterns))
}

/** The form that a JSON Schema describes. It throws only for what is no schema, needs another file, or is past a limit. */
export function* fromJsonSchemaSteps(file: unknown, patterns: PatternEngine): Steps<ImportedSchema> {
  // Form builders save a schema beside the settings of their own.
  const isWrapped = isObject(file) && isObject(file.schema) && 'uiSchema' in file
  const source = new Source(
    isWrapped ? { value: file.schema, path: ['schema'] } : { value: file, path: [] },
    patterns,
  )
  yield* source.index()
  const parts = source.parts(source.root)
  if (
    !isObject(file) ||
    !parts.some(
      (part) =>
        typesOf(part) ??
        (isObject(part.schema.properties) || assertionsOf(part).some((keyword) => LOGIC.includes(keyword))),
    )
  )
    source.report.refuse(
      ['type'],
      'It is no JSON Schema: a form is a schema with the "type" object and its "properties".',
    )
  const title = roomNameSchema.safeParse(
    oneLine(annotation(parts, 'title') ?? '', LIMITS.roomNameLength),
  ).data
  const layout = yield* readLayout(source, parts)
  const untouched = layout.whole ? yield* untouchedForm(source.root.value, layout.fields) : undefined
  if (untouched) return { form: untouched, ...(title && { title }), warnings: [] }

  const form = new DraftForm(source, new Layout(layout.fields))
  const exported = new Set(layout.fields.map(({ id }) => id))
  for (const part of parts) for (const key of keysAt(part, 'properties')) form.reserved.add(key)
  // A property that was removed from an export by hand may still be listed as required.
  const own = parts.map((part) => ({
    ...part,
    schema: {
      ...part.schema,
      required: requiredIn(part).filter((key) => form.reserved.has(key) || !exported.has(key)),
    },
  }))
  yield* new ObjectReader(form).values.whole(form.top, own, title ?? 'Answer')
  for (const tasks of [form.later.conditions, form.later.checks])
    for (const task of tasks) {
      yield* task() ?? []
      yield 20 + source.report.spent()
    }
  const fields: Field[] = []
  for (const node of form.nodes.values()) {
    fields.push(finished(form, node))
    yield costOfField(node.field) + source.report.spent()
  }
  tidy(form, fields)
  yield 10 * fields.length
  const arranged = form.layout.arrange(fields)
  yield* checkForm(arranged)
  return { form: arranged, ...(title && { title }), warnings: source.report.warnings }
}
