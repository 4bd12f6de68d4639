import { FIELD_KINDS, kindOf, type FieldKind } from '../model/kinds.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'
import type { FlatSchema, Keyword } from './flat-schema.ts'
import { shortened } from './import-report.ts'

/** zod writes these formats out as a pattern beside them, so the pattern alone says it all. */
const SPELLED_OUT = new Set(
  'uuid guid ipv4 ipv6 cidrv4 cidrv6 mac cuid cuid2 ulid xid ksuid nanoid e164 hex time starts_with ends_with includes lowercase uppercase'.split(
    ' ',
  ),
)

/** Pydantic gives `uuid`, or `uuid4` for one version, with no pattern. */
function uuidPattern(format: string): string | undefined {
  if (!/^uuid[1-8]?$/.test(format)) return undefined
  const hex = '[0-9a-fA-F]'
  return `^${hex}{8}-${hex}{4}-${format.slice(4) || hex}${hex}{3}-${hex}{4}-${hex}{12}$`
}

/** Earlier versions of zod 4 write their email pattern with lookaheads. The second means the same. */
const ZOD_EMAIL_WITH_LOOKAHEADS = String.raw`^(?!\.)(?!.*\.\.)([A-Za-z0-9_'+\-\.]*)[A-Za-z0-9_+-]@([A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$`
const ZOD_EMAIL = String.raw`^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$`
/** How zod's patterns for a date and for a date and time begin. */
const ZOD_DATE = String.raw`^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|`

/** Python and older JavaScript allow `\-`, `\_` or `(?P<name>`. The `u` flag has other spellings for them. */
function respelled(pattern: string): string {
  return pattern.replace(/\\.|\(\?P</gs, (token) => {
    if (token === '(?P<') return '(?<'
    return /^\\[ !"#%&',:;<=>@_`~-]$/.test(token) ? `\\x${token.charCodeAt(1).toString(16)}` : token
  })
}

function usable(pattern: Keyword, patterns: PatternEngine): Keyword {
  const { value, path } = pattern
  if (value === ZOD_EMAIL_WITH_LOOKAHEADS) return { value: ZOD_EMAIL, path }
  if (typeof value !== 'string' || !patterns.problem(value)) return pattern
  return patterns.problem(respelled(value)) ? pattern : { value: respelled(value), path }
}

/** Takes the `format` of a string and gives its kind. Leaves the `pattern` that the field should have. */
export function takeStringKind(flat: FlatSchema, patterns: PatternEngine): FieldKind {
  const format = flat.take('format')
  const pattern = flat.take('pattern')
  const kind =
    format && FIELD_KINDS.find((candidate) => kindOf({ kind: candidate }).format?.name === format.value)
  const repeatsFormat =
    (kind === 'date' || kind === 'datetime') &&
    typeof pattern?.value === 'string' &&
    pattern.value.startsWith(ZOD_DATE)
  if (pattern && !repeatsFormat) flat.add('pattern', usable(pattern, patterns))
  if (kind) return kind

  const name = typeof format?.value === 'string' ? format.value : '…'
  const uuid = pattern ? undefined : uuidPattern(name)
  if (format && uuid) flat.add('pattern', { value: uuid, path: format.path })
  else if (format && !(pattern && SPELLED_OUT.has(name))) {
    const message = `The "format" ${shortened(name)} cannot be represented. Use email, uri, date or date-time, or a pattern.`
    flat.report.refuse(format.path, message)
  }
  const preset = flat.keywords.get('default')?.value
  return typeof preset === 'string' && /[\r\n]/.test(preset) ? 'longtext' : 'text'
}
