import type { Field } from '@cofill/shared/model/field.ts'

export interface OutlinePart {
  /** The field to jump to. */
  id: string
  label: string
  fieldIds: Set<string>
}

const LONG_FORM = 8
const FIELDS_PER_PART = 10

/** A long form by its sections or, where it has none, in runs of ten fields. A short form has no outline. */
export function outlineOf(form: readonly Field[]): OutlinePart[] {
  if (form.length < LONG_FORM) return []
  const hasSections = form.some(({ kind }) => kind === 'section')
  const parts: OutlinePart[] = []
  for (const [index, { id, kind, label }] of form.entries()) {
    const starts = hasSections ? kind === 'section' || index === 0 : index % FIELDS_PER_PART === 0
    if (starts) parts.push({ id, label, fieldIds: new Set() })
    parts.at(-1)?.fieldIds.add(id)
  }
  return parts.length > 1 ? parts : []
}
