import {
  ANSWER_WORDS,
  COMMENT_WORDS,
  GUIDANCE_WORDS,
  HINT_WORDS,
  isCode,
  isNumbering,
  MARK,
  NO_MARK,
  QUESTION_WORDS,
} from '../guess/words.ts'
import { columnName, columnNumber } from './address.ts'
import { isNumberColumn, says, traitsOf, type ColumnTraits } from './column-traits.ts'
import type { Table } from './find-tables.ts'
import { markColumns } from './mark-columns.ts'
import { CERTAINTY, type ColumnRole, type SheetCorrections } from './plan.ts'
import { shareOf, type SheetView } from './view.ts'

export interface Columns {
  roles: Map<number, ColumnRole>
  traits: Map<number, ColumnTraits>
  question: number
  certainty: number
}

const ROWS_LOOKED_AT = 400
const MOST_COLUMNS = 200

function holdsMarks({ texts }: ColumnTraits): boolean {
  return texts.length > 0 && texts.every((text) => MARK.test(text) || NO_MARK.test(text))
}

function questionScore(traits: ColumnTraits, all: readonly ColumnTraits[]): number {
  const { texts, filled, distinct, length, setUp, column } = traits
  if (!texts.length || setUp > 0.5 || shareOf(texts, (text) => isCode(text) || !/\p{L}/u.test(text)) > 0.5)
    return 0
  const number = all.findLast((other) => isNumberColumn(other) && other.filled > 0.7 && other.distinct > 0.9)
  const lists = all.filter((other, at) => at > 0 && (other.setUp > 0.5 || holdsMarks(other)))
  const factors = [
    1 + shareOf(texts, (text) => /[?？؟]/.test(text)),
    says(traits, QUESTION_WORDS) && !isNumberColumn(traits) ? 2 : 1,
    says(traits, GUIDANCE_WORDS) ? 0.75 : 1,
    (says(traits, ANSWER_WORDS) || says(traits, COMMENT_WORDS)) && !says(traits, QUESTION_WORDS) ? 0.2 : 1,
    number?.column === column - 1 ? 1.25 : 1,
    // What comes after the last drop-down is a comment on it.
    lists.length && lists.every((other) => other.column < column) ? 0.35 : 1,
    // Of two columns of sentences, the second explains or answers the first.
    0.95 ** all.indexOf(traits),
  ]
  return factors.reduce(
    (product, factor) => product * factor,
    Math.log2(2 + Math.min(length, 60)) * Math.sqrt(filled) * (0.2 + distinct),
  )
}

function answerColumns(all: readonly ColumnTraits[], question: number): ColumnTraits[] {
  const isNamed = (traits: ColumnTraits): boolean => says(traits, ANSWER_WORDS)
  const isList = ({ setUp, computed }: ColumnTraits): boolean => setUp >= 0.3 && computed < 0.5
  const isOpen = (traits: ColumnTraits): boolean => traits.waiting >= 0.3 || traits.uniform !== undefined
  // A drop-down that is filled in already may be the author's own, such as a severity.
  const hasBetterList = all.some(
    (traits) => isList(traits) && (isNamed(traits) || (isOpen(traits) && traits.column > question)),
  )
  const found: ColumnTraits[] = []
  let hasEnded = false
  for (const traits of all) {
    const { column, header, waiting, computed, texts } = traits
    if (column === question || computed >= 0.5) continue
    const isRight = column > question
    const isStarted = (found.at(-1)?.column ?? 0) > question
    let isAnswer: boolean
    if (isList(traits))
      isAnswer = isRight ? isOpen(traits) || isNamed(traits) || !hasBetterList || isStarted : waiting > 0.7
    else if (!isRight || !header)
      isAnswer =
        isNamed(traits) && !all.some((other) => other.column > question && (isList(other) || isNamed(other)))
    else if (isNamed(traits)) isAnswer = !says(traits, GUIDANCE_WORDS) || waiting > 0.9
    else if (says(traits, COMMENT_WORDS))
      isAnswer = waiting >= 0.5 || (isStarted && !hasEnded && !says(traits, GUIDANCE_WORDS))
    else if (hasEnded || says(traits, HINT_WORDS) || shareOf(texts, isCode) > 0.5) isAnswer = false
    else if (says(traits, GUIDANCE_WORDS))
      isAnswer =
        waiting > 0.9 &&
        !texts.length &&
        (isStarted || !all.some((other) => other.column > column && (isList(other) || isNamed(other))))
    else if (holdsMarks(traits)) isAnswer = true
    else if (
      isStarted &&
      traits.filled <= Math.max(...found.map(({ filled, uniform }) => (uniform ? 0 : filled))) + 0.1
    )
      isAnswer = true
    else
      isAnswer =
        waiting >=
        (isStarted ||
        !all.some(
          (other) => other.column > column && (isList(other) || isNamed(other) || other.waiting > 0.9),
        )
          ? 0.5
          : 0.95)
    if (isAnswer) found.push(traits)
    else hasEnded ||= isStarted && (header !== '' || texts.length > 0)
  }
  return found
}

/** Where a table has no place for answers, the first free column. An earlier filling has put them there, with no header. */
function freeColumn(table: Table, all: readonly ColumnTraits[], question: number, view: SheetView): number {
  const headed = [...table.headers.values()].map(({ cell }) => view.sheet.areaAt(cell.row, cell.column).right)
  const used = table.headers.size
    ? headed
    : all.filter((traits) => traits.filled > 0.9 && traits.length > 40).map(({ column }) => column)
  let column = Math.max(question, ...used) + 1
  while (
    view.sheet.columns[column]?.isHidden ||
    all.some((traits) => traits.column === column && traits.computed > 0)
  )
    column++
  return column
}

function otherRole(traits: ColumnTraits, question: number): ColumnRole {
  const { column, texts, length, header, computed } = traits
  if (!texts.length) return 'ignore'
  if (says(traits, GUIDANCE_WORDS) || says(traits, COMMENT_WORDS)) return 'guidance'
  if (column > question && computed >= 0.5) return 'ignore'
  const isLinks = shareOf(texts, (text) => text.startsWith('http')) > 0.5
  return header &&
    (isLinks || (length > 50 && shareOf(texts, (text) => / |[\u3040-\ud7ff]/.test(text)) > 0.5))
    ? 'guidance'
    : 'ignore'
}

/** Whether a column names the topic of whole runs of rows. */
function isTopic(
  view: SheetView,
  { column, texts, length, setUp }: ColumnTraits,
  rows: readonly number[],
): boolean {
  if (
    !texts.length ||
    length > 60 ||
    setUp > 0.5 ||
    shareOf(texts, (text) => /\p{L}{2}/u.test(text) && !isNumbering(text)) < 0.8
  )
    return false
  const runs = rows
    .map((row) => view.sheet.shownAt(row, column).text)
    .filter((text, index, all) => text && text !== all[index - 1])
  return runs.length > 1 && runs.length <= rows.length / 2.5 && new Set(runs).size > runs.length * 0.6
}

/** Says what each column of a table is for. Nothing, where no column could hold questions. */
export function findColumns(
  view: SheetView,
  table: Table,
  said: SheetCorrections['roles'] = {},
): Columns | undefined {
  const withText = table.body.filter((row) => view.textsIn(row).some((cell) => !view.isSetUp(cell)))
  const step = Math.ceil(withText.length / ROWS_LOOKED_AT)
  const rows = withText.filter((_, index) => index % step === 0)
  const present = new Set([...table.headers.keys(), ...Object.keys(said).map(columnNumber)])
  for (const row of rows.slice(0, 30)) {
    for (const cell of view.sheet.rows.get(row) ?? [])
      if (cell.text || view.isSetUp(cell)) present.add(cell.column)
    const next = (view.textsIn(row).at(-1)?.column ?? 0) + 1
    if (view.isSetUp(view.sheet.cell(row, next))) present.add(next)
  }
  const visible = [...present]
    .filter((column) => !view.sheet.columns[column]?.isHidden)
    .sort((a, b) => a - b)
    .slice(0, MOST_COLUMNS)
  const traitsIn = (some: readonly number[]): ColumnTraits[] =>
    visible.map((column) => traitsOf(view, column, table.headers.get(column)?.own ?? '', some))
  const roleSaid = (column: number): ColumnRole | undefined => said[columnName(column)]

  const first = traitsIn(rows)
  const scores = first.map((traits) =>
    roleSaid(traits.column) === 'question'
      ? Infinity
      : roleSaid(traits.column)
        ? 0
        : questionScore(traits, first),
  )
  const best = Math.max(0, ...scores)
  const question = best ? visible[scores.indexOf(best)] : undefined
  if (question === undefined) return undefined

  const asked = rows.filter(
    (row) => view.sheet.cell(row, question).text && view.isShown({ row, column: question }),
  )
  const all = traitsIn(asked)
  const answers = answerColumns(all, question).filter(({ column }) => !roleSaid(column))
  const roles = new Map<number, ColumnRole>(all.map((traits) => [traits.column, otherRole(traits, question)]))
  const before = all.filter(({ column }) => column < question)
  const numbers = before.filter(isNumberColumn)
  const number = numbers.findLast(({ filled, distinct }) => filled > 0.9 && distinct > 0.9) ?? numbers[0]
  const topic = before.find((traits) => isTopic(view, traits, withText))
  if (topic) roles.set(topic.column, 'section')
  if (number && !Object.values(said).includes('number')) roles.set(number.column, 'number')
  for (const { column } of answers) roles.set(column, 'answer')
  for (const column of markColumns(view, table, answers, asked)) roles.set(column, 'mark')
  for (const column of visible) roles.set(column, roleSaid(column) ?? roles.get(column) ?? 'ignore')
  roles.set(question, 'question')

  const isSaid = Object.values(said).some((role) => role === 'answer' || role === 'mark')
  let certainty: number =
    isSaid || answers.some(({ setUp }) => setUp >= 0.3) ? CERTAINTY.setUp : CERTAINTY.emptyCell
  if (!answers.length && !isSaid) {
    certainty = CERTAINTY.wording
    const column = freeColumn(table, all, question, view)
    if (!roleSaid(column)) roles.set(column, 'answer')
  }
  // Beside computed columns, an empty one is far more often a part of a summary than a place for answers.
  const isSummary =
    all.filter(({ column, computed }) => column > question && computed >= 0.5).length > answers.length
  if (isSummary && certainty < CERTAINTY.setUp && !answers.some((traits) => says(traits, ANSWER_WORDS)))
    return undefined
  return { roles, traits: new Map(all.map((traits) => [traits.column, traits])), question, certainty }
}
