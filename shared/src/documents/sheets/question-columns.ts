import { EXAMPLE_WORDS, isPrompt, QUESTION_WORDS } from '../guess/words.ts'
import { cellKey } from './address.ts'
import type { Table } from './find-tables.ts'
import { CERTAINTY, type Question } from './plan.ts'
import type { Cell } from './sheet.ts'
import { shareOf, type SheetView } from './view.ts'

/** Hints and examples between a header and its first line for answers. */
const MOST_ROWS_ABOVE = 6

/** The questions of a table whose headers are the questions, answered in the row below them. */
export function questionColumns(view: SheetView, table: Table): Question[] | undefined {
  const { sheet } = view
  const headers = [...table.headers.values()].filter(({ cell }) => view.isShown(cell))
  const top = table.headerRows.at(-1)
  if (top === undefined) return undefined
  const cellsIn = (row: number): Cell[] =>
    headers.map(({ cell }) => sheet.cell(row, cell.column)).filter((cell) => view.isOpen(cell))
  const isPrompted = ({ text }: Cell): boolean => text !== '' && isPrompt(text)
  const isPrepared = (cell: Cell): boolean => view.isSetUp(cell) || (!cell.text && cell.look.isBoxed)
  const isExample = (cells: Cell[]): boolean =>
    cells.some(({ text }) => text.length < 40 && EXAMPLE_WORDS.test(text)) ||
    shareOf(cells, ({ text, look }) => text && look.isFaint) > 0.6

  let hints: number | undefined
  let row = top + 1
  for (; row <= top + MOST_ROWS_ABOVE; row++) {
    const cells = cellsIn(row)
    if (shareOf(cells, isPrompted) >= 0.4) hints ??= row
    else if (!isExample(cells) && !sheet.hiddenRows.has(row)) break
  }
  const isReady = (cells: Cell[]): boolean =>
    cells.length > 0 &&
    shareOf(cells, isPrepared) >= 0.5 &&
    (row > top + 1 ||
      !view.textsIn(row).some((cell) => view.isLabel(cell) && cell.column <= (cells.at(-1)?.column ?? 0)))
  const isInBody = row <= (table.body.at(-1) ?? top) + 1
  // Once it is filled in, such a row shows by the hints above it, or by being the only one.
  const isFilled =
    row > top + 1
      ? view.textsIn(row).length > 0 && shareOf(cellsIn(row + 1), isPrepared) >= 0.5
      : !view.textsIn(row + 1).length &&
        cellsIn(row).every(({ text }) => text && !/[?？]/.test(text)) &&
        headers.every(({ own, cell }) => cell.look.isBold && !QUESTION_WORDS.test(own))
  if (!isInBody || !(isFilled || isReady(cellsIn(row)))) {
    if (hints === undefined || !cellsIn(hints).slice(0, 1).every(isPrompted)) return undefined
    ;[row, hints] = [hints, undefined]
  }
  // Wording further down, beside the boxes, makes it a table of questions that starts with a gap.
  const further = table.body.filter((other) => other > row).slice(0, 3)
  if (
    further.length &&
    row === top + 1 &&
    !cellsIn(row).some(isPrompted) &&
    further.some(
      (other) =>
        view.textsIn(other).some((cell) => view.isLabel(cell)) &&
        cellsIn(other).some(isPrepared) &&
        other <= row + 2 &&
        !cellsIn(row).some((cell) => view.isSetUp(cell)),
    )
  )
    return undefined

  const isPromptRow = shareOf(cellsIn(row), isPrompted) >= 0.4
  return headers.flatMap(({ own, cell: header }): Question[] => {
    const cell = sheet.cell(row, header.column)
    // A line's own number is no question.
    if (!view.isOpen(cell) || (header === headers[0]?.cell && /^0*1\.?$/.test(cell.text))) return []
    const hint = hints === undefined ? '' : sheet.cell(hints, header.column).text
    const preset = isPromptRow && cell.text ? cell.text : undefined
    const box = { row, column: cell.column, label: own, preset, hint, isInTable: false }
    const guidance = [isPrompt(hint) ? '' : hint, sheet.remarks.get(cellKey(header.row, header.column)) ?? '']
    const certainty =
      view.isSetUp(cell) || isPrompted(cell)
        ? CERTAINTY.setUp
        : cell.text
          ? CERTAINTY.wording
          : CERTAINTY.emptyCell
    return [
      {
        type: 'question',
        row: header.row,
        column: header.column,
        wording: own,
        guidance,
        boxes: [box],
        certainty,
      },
    ]
  })
}
