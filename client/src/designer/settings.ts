import type { FieldSetting } from '@cofill/shared/model/field.ts'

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
