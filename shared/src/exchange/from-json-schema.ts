import * as z from 'zod/mini'
import { fieldSchema, fieldSettings, type Field } from '../model/field.ts'
import { keyOf, treeOf } from '../model/form-tree.ts'
import { LIMITS } from '../model/limits.ts'
import { roomNameSchema } from '../model/strings.ts'
import { checkSteps } from '../model/work/parse-steps.ts'
import { finish, type Steps } from '../model/work/steps.ts'
import { costOfField } from '../rules/check-field.ts'
import { FORM_TOO_LARGE, formLength, TOO_MANY_FIELDS } from '../rules/check-form.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'
import { isList, isObject, type FlatSchema, type Keyword } from './flat-schema.ts'
import { flatten } from './flatten-schema.ts'
import { isProperty, layoutSchema, withLayout, type LayoutEntry } from './form-layout.ts'
import { ImportReport, shortened, type Path } from './import-report.ts'
import { readField } from './read-field.ts'

function takeProperties(root: FlatSchema): Map<string, Keyword> {
  const types = root.list('type')
  const type = root.take('type')
  const properties = root.take('properties')
  if (types ? !types.includes('object') : !properties && !root.report.refusals) {
    root.report.refuse(
      type?.path ?? ['type'],
      'A form is a schema with the "type" object and its "properties".',
    )
  }
  if (!properties) return new Map()
  const { value, path } = properties
  if (!isObject(value))
    return root.report.refuse(path, '"properties" must be an object.') ?? new Map<string, Keyword>()
  const ids = Object.keys(value)
  if (ids.length > LIMITS.fields) root.report.pastLimit(path, TOO_MANY_FIELDS)
  return new Map(ids.map((id) => [id, { value: value[id], path: [...path, id] }]))
}

/** `exported` are the fields that the file had when Cofill wrote it: one may have been removed by hand. */
function takeRequired(
  root: FlatSchema,
  properties: Map<string, Keyword>,
  exported: Set<string>,
): Set<unknown> {
  const { value = [], path = [] } = root.take('required') ?? {}
  if (!isList(value))
    return root.report.refuse(path, '"required" must be a list of property names.') ?? new Set()
  value.forEach((id, index) => {
    if (typeof id !== 'string') root.report.refuse([...path, index], '"required" must list property names.')
    else if (!properties.has(id) && !exported.has(id)) {
      root.report.refuse([...path, index], `"required" names "${shortened(id)}", which is not a property.`)
    }
  })
  return new Set(value)
}

function takeChecked<Schema extends z.core.$ZodType>(
  root: FlatSchema,
  name: string,
  schema: Schema,
): z.infer<Schema> | undefined {
  const keyword = root.take(name)
  if (!keyword || keyword.value === '') return undefined
  const parsed = z.safeParse(schema, keyword.value)
  if (!parsed.success) root.report.refuseIssues(parsed.error.issues, (path) => [...keyword.path, ...path])
  return parsed.data
}

function* takeLayout(root: FlatSchema): Steps<LayoutEntry[]> {
  const { value, path = [] } = root.keywords.get('x-cofill') ?? {}
  // Room for entries that were left behind when properties were removed by hand.
  if (isObject(value) && isList(value.fields) && value.fields.length > 2 * LIMITS.fields) {
    root.report.pastLimit(path, TOO_MANY_FIELDS)
  }
  if (!root.take('x-cofill')) return []
  const layout = yield* checkSteps(layoutSchema, value)
  if (!layout.issues) return layout.data.fields
  root.report.refuseIssues(layout.issues, (inner) => [...path, ...inner])
  return []
}

/** A room holds answers to its fields only, so allowing or forbidding others changes nothing. */
function passOverRest(root: FlatSchema): void {
  for (const name of ['additionalProperties', 'unevaluatedProperties']) {
    const value = root.keywords.get(name)?.value
    if (typeof value === 'boolean' || (isObject(value) && !Object.keys(value).length)) root.take(name)
  }
  root.take('description')
  root.refuseRest('in a form')
}

/** The layout's order, with its sections and notes. Properties that it does not know go last. */
function arrange(fields: Map<string, Field>, layout: LayoutEntry[]): Field[] {
  const form = new Map<string, Field>()
  for (const entry of layout) {
    const { id, kind, label = 'Section', help } = entry
    const field = fields.get(id)
    if (field) form.set(id, field)
    else if (!isProperty(entry)) {
      form.set(id, withLayout({ id, kind, label, ...(help !== undefined && { help }) }, entry))
    }
  }
  return treeOf([...form.values(), ...[...fields.values()].filter(({ id }) => !form.has(id))]).descendants()
}

/** The form that a JSON Schema describes, or a thrown error that lists all that cannot be represented. */
export function fromJsonSchema(schema: unknown, patterns: PatternEngine): { form: Field[]; title?: string } {
  return finish(fromJsonSchemaSteps(schema, patterns))
}

export function* fromJsonSchemaSteps(
  schema: unknown,
  patterns: PatternEngine,
): Steps<{ form: Field[]; title?: string }> {
  const report = new ImportReport()
  const source = { root: schema, report }
  const root = flatten({ value: schema, path: [] }, source)
  const layout = yield* takeLayout(root)
  const title = takeChecked(root, 'title', roomNameSchema)
  const entries = new Map<string | undefined, Map<string, LayoutEntry>>()
  for (const entry of layout) {
    entries.set(
      entry.parent,
      (entries.get(entry.parent) ?? new Map<string, LayoutEntry>()).set(keyOf(entry), entry),
    )
  }
  const fields = new Map<string, Field>()
  let length = 0

  function add(field: Field, path: Path): void {
    if (fields.has(field.id)) return report.refuse(path, 'Another field has the same id in "x-cofill".')
    fields.set(field.id, field)
    length += formLength([field]) - 1
    if (length > LIMITS.formLength) report.pastLimit(path, FORM_TOO_LARGE)
  }

  function* readObject(object: FlatSchema, parent?: string, depth = 0): Steps {
    if (depth > LIMITS.nesting) report.pastLimit(object.path, 'This is nested too deeply.')
    const known = entries.get(parent)
    const properties = takeProperties(object)
    const required = takeRequired(object, properties, new Set(known?.keys()))
    passOverRest(object)
    yield 50 + properties.size
    for (const [key, property] of properties) {
      const entry = known?.get(key)
      const place =
        parent === undefined
          ? { id: key }
          : { id: entry?.id ?? `${parent}_${key}`, parent, ...(!entry && { key }) }
      if (entry?.kind === 'group' && isObject(property.value) && property.value.type === 'object') {
        const group = flatten(property, source)
        const label = takeChecked(group, 'title', fieldSchema.shape.label) ?? key
        const help =
          group.keywords.get('description')?.value === ''
            ? ''
            : takeChecked(group, 'description', fieldSettings.help)
        add(
          withLayout({ ...place, kind: 'group', label, ...(help !== undefined && { help }) }, entry),
          property.path,
        )
        yield* readObject(group, place.id, depth + 1)
        continue
      }
      const field = readField({ id: key, required: required.has(key), schema: property }, source, patterns)
      if (field) add(withLayout({ ...field, ...place }, entry), property.path)
      yield 100 + (field ? 5 * costOfField(field) : 0) + report.spent()
    }
  }

  yield* readObject(root)
  report.throwIfRefused()
  const form = arrange(fields, layout)
  if (form.length > LIMITS.fields) report.pastLimit(['x-cofill', 'fields'], TOO_MANY_FIELDS)
  return { form, ...(title !== undefined && { title }) }
}
