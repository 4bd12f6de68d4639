import { isDate, isDateTime, isEmail, isUri } from './formats.ts'

/**
 * How an answer is held. A `text` merges keystroke by keystroke, and a `string` is set whole.
 * Validation, conversion and JSON Schema all follow from this and from the format.
 */
export type Holds = 'text' | 'string' | 'number' | 'boolean' | 'option' | 'options' | 'nothing'

export interface Format {
  /** Its name in JSON Schema. */
  name: string
  fits: (text: string) => boolean
  /** For an answer that does not fit. */
  message: string
  /** The nearest answer to another kind's, where a `string` has one. */
  from?: (text: string) => string | undefined
}

export interface Kind {
  /** As the designer calls it. */
  name: string
  holds: Holds
  /** Names from `fieldSettings`. */
  settings: readonly string[]
  format?: Format
  isMultiline?: boolean
  /** What a client of protocol 1 takes it for, if it does not know it. */
  inProtocol1?: 'section' | 'text' | 'longtext'
}

const COMMON = ['help', 'number', 'placeholder', 'source', 'required', 'default'] as const
const TEXT = [...COMMON, 'minLength', 'maxLength', 'pattern'] as const

/** Every kind of field. A new one needs a line here, and a control in the page. */
export const KINDS = {
  text: { name: 'Short text', holds: 'text', settings: TEXT },
  longtext: { name: 'Long text', holds: 'text', settings: TEXT, isMultiline: true },
  email: {
    name: 'Email',
    holds: 'text',
    settings: TEXT,
    format: { name: 'email', fits: isEmail, message: 'Enter an email address, such as name@example.com.' },
  },
  url: {
    name: 'URL',
    holds: 'text',
    settings: TEXT,
    format: {
      name: 'uri',
      fits: isUri,
      message: 'Enter a full address with no spaces or accents, such as https://example.com.',
    },
  },
  number: {
    name: 'Number',
    holds: 'number',
    settings: [...COMMON, 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'integer'],
  },
  date: {
    name: 'Date',
    holds: 'string',
    settings: [...COMMON, 'earliest', 'latest'],
    format: {
      name: 'date',
      fits: isDate,
      message: 'Enter a real date, such as 2026-03-31.',
      from: (text: string) => (isDateTime(text) ? text.slice(0, 10) : undefined),
    },
  },
  datetime: {
    name: 'Date and time',
    holds: 'string',
    settings: COMMON,
    format: {
      name: 'date-time',
      fits: isDateTime,
      message: 'Enter a date, time and time zone, such as 2026-03-31T14:30:00Z.',
      // Noon in UTC is the same day nearly everywhere. Midnight is the day before in the Americas.
      from: (text: string) => (isDate(text) ? `${text}T12:00:00Z` : undefined),
    },
  },
  checkbox: { name: 'Checkbox', holds: 'boolean', settings: COMMON },
  choice: { name: 'Single choice', holds: 'option', settings: [...COMMON, 'options'] },
  multichoice: {
    name: 'Multiple choice',
    holds: 'options',
    settings: [...COMMON, 'options', 'minItems', 'maxItems'],
  },
  section: { name: 'Section heading', holds: 'nothing', settings: ['help', 'level'] },
  note: { name: 'Note', holds: 'nothing', settings: ['help'], inProtocol1: 'section' },
  group: { name: 'Group', holds: 'nothing', settings: ['help', 'number'], inProtocol1: 'section' },
} as const satisfies Record<string, Kind>

export type FieldKind = keyof typeof KINDS

export const FIELD_KINDS = Object.keys(KINDS).filter((name): name is FieldKind => name in KINDS)

export function kindOf({ kind }: { kind: FieldKind }): Kind {
  return KINDS[kind]
}

/** The kinds whose answers merge keystroke by keystroke. */
export function isTextKind(kind: FieldKind): boolean {
  return KINDS[kind].holds === 'text'
}

/** Headings, notes and groups give a form its shape, and have no answer of their own. */
export function takesAnswer(kind: FieldKind): boolean {
  return KINDS[kind].holds !== 'nothing'
}
