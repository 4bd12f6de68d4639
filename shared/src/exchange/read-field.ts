import * as z from 'zod/mini'
import { fieldSchema, OWN_PROPERTIES, settingsOf, type Field } from '../model/field.ts'
import type { FieldKind } from '../model/kinds.ts'
import { fieldProblems } from '../rules/check-field.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'
import { isObject, type FlatSchema, type Keyword } from './flat-schema.ts'
import { flatten, takeValues, type Source } from './flatten-schema.ts'
import type { Path } from './import-report.ts'
import { takeStringKind } from './string-formats.ts'

/** A field's settings before they are checked, each with the place in the file to blame. */
type Settings = Map<string, Keyword>

/** The settings that are not named after a keyword. */
const RENAMED = ['help', 'required', 'integer', 'options', ...Object.keys(OWN_PROPERTIES)]

/** Takes the values that a schema lists. Gives false for one that lists none. */
function takeOptions(flat: FlatSchema, settings: Settings): boolean {
  const not = flat.keywords.get('not')?.value
  const listed = flat.keywords.get('enum')
  if (!listed) return isObject(not) && !Object.keys(not).length && Boolean(flat.take('not'))
  const values = takeValues(flat)
  if (values.every((value) => typeof value === 'string' || typeof value === 'number')) {
    const value = values.map((one) => ({
      value: one,
      ...(flat.labels.has(one) && { label: flat.labels.get(one) }),
    }))
    settings.set('options', { value, path: listed.path })
  } else {
    flat.report.refuse(listed.path, `"${listed.path.at(-1)}" can only list text and numbers.`)
  }
  return true
}

function takeMultichoice(flat: FlatSchema, settings: Settings, source: Source): FieldKind | undefined {
  flat.take('uniqueItems')
  const items = flat.take('items')
  const item = items && isObject(items.value) ? flatten(items, source) : undefined
  if (!item || !takeOptions(item, settings)) {
    const message =
      'A list needs "items" with an "enum": only a choice among fixed options can be represented.'
    return flat.report.refuse(items?.path ?? [...flat.path, 'items'], message)
  }
  // These name the item's type in the program that wrote the schema.
  item.take('title')
  const description = item.take('description')
  if (description) flat.add('description', description)
  item.refuseRest('in the items of a multiple choice')
  return 'multichoice'
}

function takeNumber(flat: FlatSchema, settings: Settings, whole: boolean): FieldKind {
  const byOne = flat.keywords.get('multipleOf')?.value === 1 && flat.take('multipleOf')
  if (whole || byOne) settings.set('integer', { value: true, path: [...flat.path, 'type'] })
  return 'number'
}

function takeKind(
  flat: FlatSchema,
  settings: Settings,
  source: Source,
  patterns: PatternEngine,
): FieldKind | undefined {
  const values = flat.list('enum')
  if (values?.length === 2 && values.includes(true) && values.includes(false)) {
    takeValues(flat)
    return 'checkbox'
  }
  if (takeOptions(flat, settings)) return 'choice'

  const listed = flat.list('type') ?? []
  const types = listed.includes('number') ? listed.filter((type) => type !== 'integer') : listed
  const path = flat.take('type')?.path ?? [...flat.path, 'type']
  if (types.length > 1) return flat.report.refuse(path, '"type" can only be one type, or one type and null.')
  switch (types[0]) {
    case 'string':
      return takeStringKind(flat, patterns)
    case 'number':
    case 'integer':
      return takeNumber(flat, settings, types[0] === 'integer')
    case 'boolean':
      return 'checkbox'
    case 'array':
      return takeMultichoice(flat, settings, source)
    case 'object':
      return flat.report.refuse(
        path,
        'The "type" object cannot be represented. Move its properties to the top.',
      )
    default:
      return flat.report.refuse(path, 'A field needs a "type": string, number, integer, boolean or array.')
  }
}

function takeSettings(flat: FlatSchema, settings: Settings, kind: FieldKind): void {
  const title = flat.take('title')
  if (title && !(typeof title.value === 'string' && !title.value.trim())) settings.set('label', title)
  const description = flat.take('description')
  if (description) settings.set('help', description)
  for (const name of settingsOf(kind).filter((setting) => !RENAMED.includes(setting))) {
    const keyword = flat.take(name)
    if (keyword && !(name === 'default' && keyword.value === null)) settings.set(name, keyword)
  }
  flat.refuseRest(`in a field of the kind "${kind}"`)
}

/** One property as a field. Where there is none, the report says why. */
export function readField(
  { id, required, schema }: { id: string; required: boolean; schema: Keyword },
  source: Source,
  patterns: PatternEngine,
): Field | undefined {
  const { report } = source
  const refusals = report.refusals
  const flat = flatten(schema, source)
  // A broken reference leaves no type. Saying that too would only mislead.
  if (report.refusals > refusals && !flat.keywords.has('type')) return undefined
  const settings: Settings = new Map()
  const kind = takeKind(flat, settings, source, patterns)
  if (!kind) return undefined
  takeSettings(flat, settings, kind)

  const locate = ([setting]: Path): Path => settings.get(String(setting))?.path ?? schema.path
  const parsed = z.safeParse(fieldSchema, {
    id,
    kind,
    label: id,
    ...(required && !flat.allowsBlank && { required }),
    ...Object.fromEntries([...settings].map(([name, { value }]) => [name, value])),
  })
  if (!parsed.success) {
    report.refuseIssues(parsed.error.issues, locate)
    return undefined
  }
  for (const { path, message } of fieldProblems(parsed.data, patterns)) report.refuse(locate(path), message)
  return parsed.data
}
