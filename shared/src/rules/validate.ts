import { isGiven, type Answer, type Field, type OptionValue } from '../model/field.ts'
import { kindOf, takesAnswer } from '../model/kinds.ts'
import { formatLimit } from '../model/limits.ts'
import { typeProblem } from './answer-type.ts'
import type { PatternEngine } from './pattern-engine.ts'

function counted(count: number, noun: string): string {
  return `${formatLimit(count)} ${noun}${count === 1 ? '' : 's'}`
}

function codePointCount(text: string): number {
  let count = 0
  for (let index = 0; index < text.length; count++) index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1
  return count
}

function textProblem(field: Field, text: string, patterns?: PatternEngine): string | undefined {
  const { format } = kindOf(field)
  if (format && !format.fits(text)) return format.message
  const { minLength = 0, maxLength = Infinity, pattern, earliest, latest } = field
  if (earliest && text < earliest) return `Enter ${earliest} or a later day.`
  if (latest && text > latest) return `Enter ${latest} or an earlier day.`
  if (minLength > 0 || maxLength < text.length) {
    const length = codePointCount(text)
    const now = `This has ${formatLimit(length)}.`
    if (length < minLength) return `Use at least ${counted(minLength, 'character')}. ${now}`
    if (length > maxLength) return `Use at most ${counted(maxLength, 'character')}. ${now}`
  }
  if (!pattern || !patterns) return undefined
  const matches = patterns.test(pattern, text)
  if (matches === 'too long') return 'This is too long to check against the pattern. Shorten it.'
  return matches ? undefined : `This does not match the pattern ${pattern}`
}

function numberProblem(field: Field, value: number): string | undefined {
  const { minimum = -Infinity, maximum = Infinity } = field
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = field
  if (field.integer && !Number.isInteger(value)) return 'Enter a whole number.'
  if (value < minimum) return `Enter ${minimum} or more.`
  if (value > maximum) return `Enter ${maximum} or less.`
  if (value <= exclusiveMinimum) return `Enter a number above ${exclusiveMinimum}.`
  if (value >= exclusiveMaximum) return `Enter a number below ${exclusiveMaximum}.`
  return undefined
}

function picksProblem(field: Field, picks: readonly OptionValue[]): string | undefined {
  const { options = [], minItems = 0, maxItems = Infinity } = field
  const offered = new Set(options.map((option) => option.value))
  if (!picks.every((pick) => offered.has(pick))) return 'Choose only from the listed options.'
  if (new Set(picks).size < picks.length) return 'Choose each option only once.'
  if (picks.length < minItems) return `Choose at least ${counted(minItems, 'option')}.`
  if (picks.length > maxItems) return `Choose at most ${counted(maxItems, 'option')}.`
  return undefined
}

/** The first rule that an answer breaks, as a message for beside its field. Patterns need an engine. */
export function validateAnswer(
  field: Field,
  answer: Answer | undefined,
  patterns?: PatternEngine,
): string | undefined {
  if (!isGiven(answer))
    return field.required && takesAnswer(field.kind) ? 'An answer is required.' : undefined
  const wrongType = typeProblem(field, answer)
  if (wrongType) return wrongType
  if (field.kind === 'choice') {
    return field.options?.some(({ value }) => value === answer)
      ? undefined
      : 'Choose one of the listed options.'
  }
  if (typeof answer === 'string') return textProblem(field, answer, patterns)
  if (typeof answer === 'number') return numberProblem(field, answer)
  return Array.isArray(answer) ? picksProblem(field, answer) : undefined
}
