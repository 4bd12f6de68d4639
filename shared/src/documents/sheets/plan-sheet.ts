import { QUESTION_WORDS } from '../guess/words.ts'
import { addressOf, placeOf, type Place } from './address.ts'
import { findColumns, type Columns } from './column-roles.ts'
import { says } from './column-traits.ts'
import { findTables, type Table } from './find-tables.ts'
import { LooseBoxes } from './loose-boxes.ts'
import {
  CERTAINTY,
  questionsOf,
  type Heading,
  type Item,
  type Question,
  type SheetCorrections,
  type SheetPlan,
} from './plan.ts'
import { questionColumns } from './question-columns.ts'
import { questionRows } from './question-rows.ts'
import type { Cell } from './sheet.ts'
import { shareOf, type SheetView } from './view.ts'

function inReadingOrder(items: Item[]): Item[] {
  const rowOf = (item: Item): number =>
    item.type === 'question' ? (item.boxes[0]?.row ?? item.row) : item.row
  const asked = new Set(questionsOf({ items }).map(addressOf))
  const isNeeded = (item: Item): boolean =>
    item.type === 'question' || (!asked.has(addressOf(item)) && !/^\d+\W?\w?\W?$/.test(item.text))
  return items.filter(isNeeded).sort((a, b) => rowOf(a) - rowOf(b) || a.column - b.column)
}

/** Whether a table's rows are alike. A form that is laid out freely can look like a table for a few rows. */
function isRegular(view: SheetView, questions: readonly Question[]): boolean {
  const shapeOf = ({ row, column, boxes }: Question): string =>
    [column, ...boxes.map((box) => box.column)].map((at) => view.sheet.areaAt(row, at).right).join()
  const [first] = questions
  if (!first || !view.usesLocks || !view.sheet.isProtected) return true
  return shareOf(questions, (question) => shapeOf(question) === shapeOf(first)) > 0.7
}

function withCorrections(
  view: SheetView,
  items: Item[],
  said: NonNullable<SheetCorrections['cells']>,
): Item[] {
  if (!Object.keys(said).length) return items
  const isRemoved = (place: Place): boolean => said[addressOf(place)] === false
  const taken = new Set<string>()
  const kept = items.flatMap((item): Item[] => {
    if (item.type === 'heading') return said[addressOf(item)] === undefined ? [item] : []
    const boxes = item.boxes.filter((box) => !isRemoved(box))
    for (const place of [item, ...boxes]) taken.add(addressOf(place))
    return isRemoved(item) || !boxes.length ? [] : [{ ...item, boxes }]
  })
  for (const [address, isQuestion] of Object.entries(said)) {
    const place = placeOf(address)
    const added =
      place && isQuestion && !taken.has(address) ? new LooseBoxes(view).pointedAt(place) : undefined
    if (
      !added ||
      added.boxes.some((box) => taken.has(addressOf(box)) || view.sheet.cell(box.row, box.column).isComputed)
    )
      continue
    for (const box of added.boxes) taken.add(addressOf(box))
    const same = kept.find(
      (item) => item.type === 'question' && item.row === added.row && item.column === added.column,
    )
    if (same?.type === 'question') same.boxes.push(...added.boxes)
    else kept.push(added)
  }
  return kept
}

/** Guesses the questions of one sheet: first those in tables, then boxes that stand alone. */
export function planSheet(view: SheetView, said: SheetCorrections = {}): SheetPlan {
  const plan: SheetPlan = { items: [], headerRows: [], roles: new Map(), warnings: [] }
  const taken = new Set<number>()
  const lists: { table: Table; columns: Columns; items: Item[] }[] = []
  const hasRoles = Object.keys(said.roles ?? {}).length > 0

  function take(table: Table, items: Item[], columns?: Columns): void {
    for (const item of items) plan.items.push(item)
    plan.headerRows.push(...table.headerRows)
    for (const row of table.headerRows) taken.add(row)
    for (const [column, role] of columns?.roles ?? []) plan.roles.set(column, role)
    const last = questionsOf({ items }).at(-1)?.boxes[0]?.row ?? 0
    // Boxes and rules often run on below the last question, up to the next thing that the sheet says.
    const isInside = (cell: Cell): boolean =>
      view.isLabel(cell) && cell.column <= Math.max(...table.headers.keys(), ...(columns?.roles.keys() ?? []))
    const next = table.body.find((row) => row > last && view.textsIn(row).some(isInside))
    for (const row of table.body) if (row < (next ?? Infinity)) taken.add(row)
  }

  const tables = findTables(view, said.headers)
  for (const [index, table] of tables.entries()) {
    const across = Object.values(said.roles ?? {}).includes('question')
      ? undefined
      : questionColumns(view, table)
    if (across) {
      const captions = new Set(across.flatMap(({ column }) => table.headers.get(column)?.above ?? []))
      const row = across[0]?.boxes[0]?.row ?? 0
      take(table, [
        ...[...captions].map(({ column, text }): Heading => ({ type: 'heading', row, column, text })),
        ...across,
      ])
      continue
    }
    const columns = findColumns(view, table, said.roles)
    if (!columns) continue
    const items = questionRows(view, table, columns, said.cells, plan.warnings)
    if (!hasRoles && !isRegular(view, questionsOf({ items }))) continue
    // Where each part of a table repeats the header, the questions' own header names that part.
    const nameOf = ({ headerRows }: Table): Cell =>
      view.sheet.shownAt(headerRows.at(-1) ?? 1, columns.question)
    const name = nameOf(table)
    const [lastColumn = 0, last] = [...table.headers].at(-1) ?? []
    const isPart = [tables[index - 1], tables[index + 1]].some(
      (other) =>
        other && nameOf(other).text !== name.text && other.headers.get(lastColumn)?.own === last?.own,
    )
    if (name.text && isPart)
      items.unshift({ type: 'heading', row: name.row, column: name.column, text: name.text })
    const least = questionsOf({ items }).length > 2 ? CERTAINTY.emptyCell : CERTAINTY.setUp
    const isSure = table.headers.size > 0 && columns.certainty >= least
    if (isSure || hasRoles) take(table, items, columns)
    else lists.push({ table, columns, items })
  }

  const loose = new LooseBoxes(view).find(({ row }) => !taken.has(row))
  const sure = questionsOf({ items: [...plan.items, ...loose] }).filter(
    ({ certainty }) => certainty > CERTAINTY.wording,
  )
  const hasSetUpTable = questionsOf(plan).some(({ certainty }) => certainty === CERTAINTY.setUp)
  // A list with no place for answers, or a very short one, counts only where the sheet offers little else.
  for (const { table, columns, items } of lists) {
    const inside = sure.filter(
      ({ row }) => row >= (table.body[0] ?? 0) && row <= (table.body.at(-1) ?? 0),
    ).length
    const count = questionsOf({ items }).length
    const isBetter = table.headers.size
      ? inside < count / 2 && sure.length < count
      : inside < count / 2 &&
        !loose.some((item) => item.type === 'question' && item.certainty === CERTAINTY.setUp)
    const isShort = table.headers.size > 0 && columns.certainty > CERTAINTY.wording
    if (isShort ? !hasSetUpTable : isBetter && readsAsQuestions(table, items)) take(table, items, columns)
  }
  for (const item of loose)
    if (!taken.has(item.type === 'question' ? (item.boxes[0]?.row ?? 0) : item.row)) plan.items.push(item)
  return {
    ...plan,
    items: inReadingOrder(withCorrections(view, plan.items, said.cells ?? {})),
    warnings: [...new Set(plan.warnings)],
  }
}

/** With no place for answers, only the wording tells a list of questions from a table of data. */
function readsAsQuestions(table: Table, items: Item[]): boolean {
  const questions = questionsOf({ items })
  const header = table.headers.get(questions[0]?.column ?? 0)?.own ?? ''
  const isSentence = ({ wording }: Question): boolean =>
    /[?？؟:：]/.test(wording) ||
    wording.split(' ').length >= 4 ||
    /[\u0e00-\u0e7f\u3040-\ud7ff]{8}/.test(wording)
  return says({ header }, QUESTION_WORDS) || shareOf(questions, isSentence) >= 0.5
}
