import { FlatSchema, isList, isObject, type Keyword } from './flat-schema.ts'
import { shortened, type ImportReport, type Path } from './import-report.ts'

/** These say nothing about an answer, or to whoever gives it. */
const ANNOTATIONS = [
  '$schema',
  '$id',
  'id',
  '$anchor',
  '$comment',
  '$defs',
  'definitions',
  'examples',
  'example',
  'deprecated',
]
/** With the value `false`, these ask for nothing. */
const SWITCHES = ['readOnly', 'writeOnly', 'nullable', 'exclusiveMinimum', 'exclusiveMaximum']
const DRAFT_4_EXCLUSIVE = new Map([
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
])
const DEEPEST = 32
/** Only references let work outgrow the file, so they use up the budget fastest. */
const STEPS_PER_REFERENCE = 100
const LONGEST_REFERENCE = 2_000

/** The document that references point into. */
export interface Source {
  root: unknown
  report: ImportReport
}

function pointerSteps(reference: unknown): string[] | undefined {
  if (typeof reference !== 'string' || reference.length > LONGEST_REFERENCE) return undefined
  if (!/^#(?:\/|$)/.test(reference)) return undefined
  try {
    const steps = decodeURIComponent(reference).split('/').slice(1)
    return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
  } catch {
    return undefined
  }
}

function resolve({ value, path }: Keyword, { root, report }: Source): Keyword | undefined {
  const steps = pointerSteps(value)
  if (!steps) return report.refuse(path, '"$ref" must point into this file, such as "#/$defs/Name".')
  report.spend(STEPS_PER_REFERENCE + steps.length)
  let target = root
  for (const step of steps) {
    if (isList(target)) target = target[Number(step)]
    else target = isObject(target) && Object.hasOwn(target, step) ? target[step] : undefined
  }
  if (target !== undefined) return { value: target, path: steps }
  return report.refuse(path, `"$ref" points to ${shortened(String(value))}, which is not in this file.`)
}

function addValues(flat: FlatSchema, values: unknown, path: Path): void {
  if (!isList(values)) return flat.report.refuse(path, '"enum" must be a list.')
  flat.report.spend(values.length)
  const given = values.filter((value) => value !== null && value !== '')
  flat.allowsBlank ||= given.length < values.length
  flat.add('enum', { value: [...new Set(given)], path })
}

function addTypes(flat: FlatSchema, type: unknown, path: Path): void {
  const types = isList(type) ? type : [type]
  if (types.length > 7) return flat.report.refuse(path, '"type" lists more types than JSON has.')
  flat.allowsBlank ||= types.includes('null')
  flat.add('type', { value: types.filter((name) => name !== 'null'), path })
}

function isOnlyBlank(flat: FlatSchema): boolean {
  // Older zod exports write "undefined" as a schema that allows nothing.
  const not = flat.keywords.get('not')?.value
  if (isObject(not) && !Object.keys(not).length) return true
  return flat.allowsBlank && (flat.list('type')?.length === 0 || flat.list('enum')?.length === 0)
}

/** Takes the listed values of a schema, and refuses those that its own `type` rules out. */
export function takeValues(flat: FlatSchema): unknown[] {
  const [values = [], types] = [flat.list('enum'), flat.list('type')]
  flat.take('enum')
  const type = flat.take('type')
  const fits = (value: unknown): boolean =>
    !types || types.includes(typeof value) || (types.includes('integer') && Number.isInteger(value))
  if (type && !values.every(fits))
    flat.report.refuse(type.path, '"type" rules out some of the listed values.')
  return values
}

function addAlternatives(flat: FlatSchema, all: FlatSchema[], path: Path): void {
  const branches = all.filter((branch) => !isOnlyBlank(branch))
  flat.allowsBlank ||= all.some((branch) => branch.allowsBlank)
  const [only] = branches
  // The title beside a lone `const` names its option, not the field.
  if (only && branches.length === 1 && only.list('enum')?.length !== 1) return flat.addAll(only)
  if (!branches.every((branch) => branch.list('enum'))) {
    const message = `"${path.at(-1)}" can only list fixed values, or one type and null: a field has one kind.`
    return flat.report.refuse(path, message)
  }
  const values = branches.flatMap((branch) => {
    const own = takeValues(branch)
    const label = branch.take('title') ?? branch.take('description')
    for (const [value, title] of branch.labels) flat.labels.set(value, title)
    if (label && own.length === 1 && !branch.labels.size) flat.labels.set(own[0], label.value)
    branch.refuseRest('in an option')
    return own
  })
  addValues(flat, values, path)
}

function addOwnKeywords(flat: FlatSchema, schema: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(schema)) {
    flat.report.spend(1)
    const path = [...flat.path, name]
    const exclusive = DRAFT_4_EXCLUSIVE.get(name)
    if (value === undefined || ANNOTATIONS.includes(name) || (SWITCHES.includes(name) && value === false))
      continue
    if (name === 'type') addTypes(flat, value, path)
    else if (name === 'enum') addValues(flat, value, path)
    else if (name === 'const') addValues(flat, [value], path)
    else if (name === 'nullable' && value === true) flat.allowsBlank = true
    else if (exclusive && schema[exclusive] === true) flat.add(exclusive, { value, path })
    else if (!isDraft4Switch(schema, name)) flat.add(name, { value, path })
  }
}

function isDraft4Switch(schema: Record<string, unknown>, name: string): boolean {
  return (
    schema[name] === true && [...DRAFT_4_EXCLUSIVE].some(([bound, flag]) => flag === name && bound in schema)
  )
}

/** Resolves `$ref`, `allOf`, `anyOf` and `oneOf`. `within` holds the schemas that led here. */
export function flatten(
  { value: schema, path }: Keyword,
  source: Source,
  within: unknown[] = [],
): FlatSchema {
  const { report } = source
  const flat = new FlatSchema(path, report)
  report.spend(1)
  if (!isObject(schema) || within.length > DEEPEST) {
    report.refuse(
      path,
      isObject(schema) ? 'This is nested too deeply.' : 'A schema must be an object with a "type".',
    )
    return flat
  }
  addOwnKeywords(flat, schema)
  const chain = [...within, schema]
  const reference = flat.take('$ref')
  const groups = ['allOf', 'anyOf', 'oneOf'].flatMap((name) => flat.take(name) ?? [])

  const target = reference && resolve(reference, source)
  if (target && chain.includes(target.value)) report.refuse(reference.path, '"$ref" leads back to itself.')
  else if (target) flat.addAll(flatten(target, source, chain))

  for (const group of groups) {
    const name = group.path.at(-1)
    const members = isList(group.value) ? group.value : []
    const branches = members.map((value, index) =>
      flatten({ value, path: [...group.path, index] }, source, chain),
    )
    if (!branches.length) report.refuse(group.path, `"${name}" must be a list of schemas.`)
    else if (name === 'allOf') for (const branch of branches) flat.addAll(branch)
    else addAlternatives(flat, branches, group.path)
  }
  return flat
}
