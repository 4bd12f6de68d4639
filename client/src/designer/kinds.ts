import type { FieldKind, FieldSetting } from '@cofill/shared/model/field.ts'

export const KIND_NAMES: Record<FieldKind, string> = {
  text: 'Short text',
  longtext: 'Long text',
  email: 'Email',
  url: 'URL',
  number: 'Number',
  date: 'Date',
  datetime: 'Date and time',
  checkbox: 'Checkbox',
  choice: 'Single choice',
  multichoice: 'Multiple choice',
  section: 'Section heading',
  note: 'Note',
  group: 'Group',
}

export const NUMBER_SETTINGS = [
  ['minLength', 'Minimum length'],
  ['maxLength', 'Maximum length'],
  ['minimum', 'Minimum'],
  ['maximum', 'Maximum'],
  ['exclusiveMinimum', 'More than'],
  ['exclusiveMaximum', 'Less than'],
  ['minItems', 'Fewest to tick'],
  ['maxItems', 'Most to tick'],
] as const satisfies [FieldSetting, string][]

export const DAY_SETTINGS = { earliest: 'Earliest day', latest: 'Latest day' } as const
