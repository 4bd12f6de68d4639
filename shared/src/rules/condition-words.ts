import {
  comparisonsOf,
  partsOf,
  type Check,
  type Comparison,
  type Condition,
  type valueRules,
} from '../model/condition.ts'
import type { FormTree } from '../model/form-tree.ts'
import { oneLine } from '../model/strings.ts'
import { answerText } from './convert.ts'

const MOST_VALUES = 6
const LONGEST = 600

const RULE_WORDS: Record<keyof typeof valueRules | 'format', (value: string) => string> = {
  format: (value) => `is a valid ${value}`,
  minLength: (value) => `has at least ${value} characters`,
  maxLength: (value) => `has at most ${value} characters`,
  pattern: (value) => `matches ${value}`,
  minimum: (value) => `is at least ${value}`,
  maximum: (value) => `is at most ${value}`,
  exclusiveMinimum: (value) => `is more than ${value}`,
  exclusiveMaximum: (value) => `is less than ${value}`,
  multipleOf: (value) => `is a multiple of ${value}`,
  minItems: (value) => `has at least ${value}`,
  maxItems: (value) => `has at most ${value}`,
}

function comparisonWords(tree: FormTree, comparison: Comparison, isNegated: boolean): string {
  const field = tree.field(comparison.field)
  const tests = Object.entries(RULE_WORDS).flatMap(([name, words]) =>
    name in comparison ? words(String(Reflect.get(comparison, name))) : [],
  )
  if (field && comparison.is) {
    const values = comparison.is.slice(0, MOST_VALUES).map((value) => answerText(field, value))
    const more = comparison.is.length - values.length
    tests.unshift(
      `${field.kind === 'multichoice' ? 'has' : 'is'} ${values.join(' or ')}${more ? ` or one of ${more} more` : ''}`,
    )
  }
  const [label, words] = [
    `“${oneLine(field?.label ?? comparison.field, 60)}”`,
    tests.join(' and ') || 'is answered',
  ]
  if (!isNegated) return `${label} ${words}`
  if (tests.length > 1) return `not (${label} ${words})`
  return `${label} ${words
    .replace(/^is/, 'is not')
    .replace(/^has/, 'does not have')
    .replace(/^matches/, 'does not match')}`
}

function words(tree: FormTree, condition: Condition, isNegated: boolean, isInner: boolean): string {
  if ('field' in condition) return comparisonWords(tree, condition, isNegated)
  if ('not' in condition) return words(tree, condition.not, !isNegated, isInner)
  const parts = partsOf(condition)
    .slice(0, 2 * MOST_VALUES)
    .map((part) => words(tree, part, isNegated, true))
  const text = parts.join('all' in condition === isNegated ? ' or ' : ' and ')
  return isInner && parts.length > 1 ? `(${text})` : text
}

/** `“Severity” is High and “Customers” is more than 10`. */
export function conditionWords(tree: FormTree, condition: Condition): string {
  return oneLine(words(tree, condition, false, false), LONGEST)
}

export function checkWords(tree: FormTree, { when, must }: Check): string {
  const isPlain =
    !when ||
    ('field' in when &&
      Object.keys(when).length === 1 &&
      comparisonsOf(must).every(({ field }) => field === when.field))
  return `${!isPlain ? `When ${conditionWords(tree, when)}, the` : 'The'} form needs that ${conditionWords(tree, must)}.`
}
