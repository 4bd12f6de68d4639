import * as z from 'zod/mini'
import { fieldIdSchema, fieldSchema, fitsKind, OWN_PROPERTIES, type Field } from '../model/field.ts'
import { FIELD_KINDS, type FieldKind } from '../model/kinds.ts'

const entrySchema = z.strictObject({
  id: fieldIdSchema,
  kind: z.enum(FIELD_KINDS),
  ...z.pick(fieldSchema, OWN_PROPERTIES).shape,
  /** Of a section or a note only. Other fields have `title` and `description`. */
  label: z.optional(fieldSchema.shape.label),
  help: fieldSchema.shape.help,
  /** Settings that are present but off. JSON Schema cannot tell them from absent ones. */
  off: z.optional(z.array(z.enum(['required', 'integer', 'options']))),
})
export type LayoutEntry = z.infer<typeof entrySchema>

/** The `x-cofill` keyword. It is a list because JavaScript reorders property names that look like numbers. */
export const layoutSchema = z.strictObject({ fields: z.array(entrySchema) })

/** Sections and notes are in the layout alone. */
export function isProperty({ kind }: Pick<Field, 'kind'>): boolean {
  return kind !== 'section' && kind !== 'note'
}

function extrasOf(entry: LayoutEntry, kind: FieldKind): Partial<Field> {
  const isKept = ([name, value]: [string, unknown]): boolean =>
    name in OWN_PROPERTIES && value !== undefined && fitsKind(kind, name)
  return Object.fromEntries(Object.entries(entry).filter(isKept))
}

export function layoutEntry(field: Field): LayoutEntry {
  const { id, kind, label, help } = field
  const entry = { id, kind, ...extrasOf(field, kind) }
  if (!isProperty(field)) return { ...entry, label, ...(help !== undefined && { help }) }
  const off: LayoutEntry['off'] = []
  if (field.required === false) off.push('required')
  if (field.integer === false) off.push('integer')
  if (field.options?.length === 0) off.push('options')
  return { ...entry, ...(off.length > 0 && { off }) }
}

/** Adds what only the layout knows. Where the standard keywords say otherwise, they win. */
export function withLayout(field: Field, entry: LayoutEntry | undefined): Field {
  if (!entry) return field
  const { kind } = field
  const off = entry.off ?? []
  const isPlain = (name: string): boolean => name === 'text' || name === 'longtext'
  return {
    ...field,
    ...extrasOf(entry, kind),
    kind: isPlain(kind) && isPlain(entry.kind) ? entry.kind : kind,
    ...(off.includes('required') && { required: field.required ?? false }),
    ...(off.includes('integer') && kind === 'number' && { integer: field.integer ?? false }),
    ...(off.includes('options') &&
      (kind === 'choice' || kind === 'multichoice') && { options: field.options ?? [] }),
  }
}
