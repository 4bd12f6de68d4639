import { ANSWER_WORDS, COMMENT_WORDS, isAsking, OPTION_WORDS } from '../guess/words.ts'
import { isEmpty, type Cell, type Slot, type Table } from './body.ts'

export function slotsIn({ paragraphs }: Cell): Slot[] {
  return paragraphs.flatMap(({ slots }) => slots)
}

export function isWords(cell: Cell | undefined): cell is Cell {
  return !!cell?.text && !cell.paragraphs.some(({ slots }) => slots.length)
}

export function isBlank(cell: Cell | undefined): boolean {
  return !!cell?.blocks.length && !cell.isFiller && cell.blocks.every(isEmpty)
}

export function isMarkedOut({ isShaded, paragraphs }: Cell): boolean {
  return isShaded || paragraphs.every(({ isBold, text, level }) => isBold || !text || level)
}

export function cellAt(cells: readonly Cell[] | undefined, column: number): Cell | undefined {
  return cells?.find((cell) => cell.column <= column && column < cell.column + cell.span)
}

export function asksForAnswer(header: string): boolean {
  return ANSWER_WORDS.test(header) || COMMENT_WORDS.test(header) || OPTION_WORDS.test(header)
}

/** Whether a row names the columns below it. */
export function isHeader({ rows }: Table, index: number, isAtTop: boolean): boolean {
  const [row, next] = [rows[index], rows[index + 1]]
  const named = row?.cells.filter(isWords) ?? []
  if (!row || !next || row.cells.length < 2 || row.cells.some((cell) => slotsIn(cell).length)) return false
  const unnamed = row.cells.filter((cell, at) => at > 0 && isBlank(cell))
  const isOverHeaders =
    isAtTop &&
    named.some(({ span }) => span > 1) &&
    next.cells.length > row.cells.length &&
    next.cells.every(isWords)
  if (isOverHeaders && named.length > 1) return true
  if (!named.length || (unnamed.length >= named.length - 1 && unnamed.length > 0)) return false
  if (
    row.cells.length > 2 &&
    row.cells.slice(1).every(({ text }) => OPTION_WORDS.test(text)) &&
    new Set(named.map(({ text }) => text)).size === named.length
  )
    return true
  if (named.some(({ text }) => text.length > 200)) return false
  // Labels above their boxes, unlike the last entry of a list above its spare rows.
  const isOverBoxes =
    (index === 0 || rows[index - 1]?.cells.length === 1 || !rows[index - 1]?.cells.some(isWords)) &&
    named.every(({ column }) => !isWords(cellAt(next.cells, column)))
  if (named.every(isMarkedOut) || isOverBoxes)
    return isAtTop || isOverBoxes || !named.some(({ text }) => isAsking(text))
  if (!isAtTop || named.some(({ text }) => /[:?]$/.test(text))) return false
  return (
    row.isRepeated ||
    row.cells.length > 2 ||
    named.some(({ text }) => asksForAnswer(text) && text.length <= 30)
  )
}
