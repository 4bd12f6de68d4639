import { shortened, type ImportReport, type Path } from './import-report.ts'

/** A keyword's value, and where the file has it. */
export interface Keyword {
  value: unknown
  path: Path
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value)
}

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems']
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems']

function commonTypes(outer: unknown[], inner: unknown[]): unknown[] {
  const allows = (types: unknown[], type: unknown): boolean =>
    types.includes(type) || (type === 'integer' && types.includes('number'))
  return [...new Set([...outer, ...inner])].filter((type) => allows(outer, type) && allows(inner, type))
}

/** The one value that means both, where there is one. For annotations, the nearer to the property wins. */
function combine(name: string, outer: unknown, inner: unknown): unknown {
  if (outer === inner || ['title', 'description', 'default'].includes(name)) return outer
  if (typeof outer === 'number' && typeof inner === 'number') {
    if (LOWER_BOUNDS.includes(name)) return Math.max(outer, inner)
    if (UPPER_BOUNDS.includes(name)) return Math.min(outer, inner)
  }
  if (!isList(outer) || !isList(inner)) return undefined
  if (name === 'required') return [...outer, ...inner]
  if (name !== 'type' && name !== 'enum') return undefined
  const allowed = new Set(inner)
  const common = name === 'type' ? commonTypes(outer, inner) : outer.filter((value) => allowed.has(value))
  return common.length ? common : undefined
}

/**
 * A schema with its references and alternatives resolved: `type` is a list, and every way to list values
 * is an `enum`. Readers take the keywords that they understand, and what is left is refused.
 */
export class FlatSchema {
  readonly keywords = new Map<string, Keyword>()
  /** The titles of `enum` values. */
  readonly labels = new Map<unknown, unknown>()
  /** It allows null or "", which is how a schema says that no answer is needed. */
  allowsBlank = false

  constructor(
    readonly path: Path,
    readonly report: ImportReport,
  ) {}

  add(name: string, keyword: Keyword): void {
    const outer = this.keywords.get(name)
    if (outer && isList(outer.value) && isList(keyword.value))
      this.report.spend(outer.value.length + keyword.value.length)
    const value = outer ? combine(name, outer.value, keyword.value) : keyword.value
    if (value !== undefined) this.keywords.set(name, { value, path: (outer ?? keyword).path })
    else this.report.refuse(keyword.path, `A second "${shortened(name)}" cannot be combined with the first.`)
  }

  addAll(inner: FlatSchema): void {
    this.report.spend(inner.keywords.size + inner.labels.size)
    for (const [name, keyword] of inner.keywords) this.add(name, keyword)
    for (const [value, label] of inner.labels) if (!this.labels.has(value)) this.labels.set(value, label)
    this.allowsBlank ||= inner.allowsBlank
  }

  /** The list that a keyword holds, left in place. */
  list(name: string): unknown[] | undefined {
    const value = this.keywords.get(name)?.value
    return isList(value) ? value : undefined
  }

  take(name: string): Keyword | undefined {
    const keyword = this.keywords.get(name)
    this.keywords.delete(name)
    return keyword
  }

  refuseRest(where: string): void {
    for (const { path } of this.keywords.values()) {
      this.report.refuse(
        path,
        `The keyword "${shortened(String(path.at(-1)))}" cannot be represented ${where}.`,
      )
    }
  }
}
