import {
  ANSWER_WORDS,
  COMMENT_WORDS,
  isNumbering,
  isPrompt,
  MARK,
  NUMBER_WORDS,
  OPTION_WORDS,
  QUESTION_WORDS,
} from '../guess/words.ts'
import type { SheetCorrections } from './plan.ts'
import type { Cell, Look } from './sheet.ts'
import { isUnanswered, shareOf, type SheetView } from './view.ts'

export interface Header {
  /** Without what the rows above add. */
  own: string
  /** What a row above says of this column and its neighbours. */
  above?: Cell
  cell: Cell
}

export interface Table {
  /** The header's rows. None for a bare list. */
  headerRows: number[]
  headers: Map<number, Header>
  /** The visible rows below it, up to the next header. */
  body: number[]
}

const LONGEST_HEADER = 250
const ROWS_LOOKED_AT = 8

function namesRole({ text }: Cell): boolean {
  return (
    text.length <= 40 &&
    [QUESTION_WORDS, ANSWER_WORDS, COMMENT_WORDS, NUMBER_WORDS].some((words) => words.test(text))
  )
}

function standsOut({ look }: Cell, other: Look): boolean {
  return (look.isBold && !other.isBold) || (look.fill !== undefined && look.fill !== other.fill)
}

/** Whether the row has text above a column that waits for answers. A heading between questions has not. */
function headsAnswers(view: SheetView, texts: readonly Cell[], below: number[]): boolean {
  const under = ({ column }: Cell): Cell[] => below.map((row) => view.sheet.cell(row, column))
  const wording = texts.findIndex((cell) => under(cell).some((other) => view.isLabel(other)))
  return texts.some((cell, index) => {
    const cells = under(cell).filter((other) => view.isOpen(other))
    if (cells.some((other) => view.isSetUp(other) || (other.text && isPrompt(other.text)))) return true
    return index > wording && (namesRole(cell) || shareOf(cells, isUnanswered) >= 0.5)
  })
}

function isHeader(view: SheetView, index: number, previous: readonly Cell[] | undefined): boolean {
  const { sheet, rows } = view
  const row = rows[index] ?? 0
  const texts = view.textsIn(row)
  if (
    texts.length < 2 ||
    shareOf(texts, ({ isComputed, value }) => isComputed && typeof value === 'number') > 0.3
  )
    return false
  if (shareOf(texts, ({ text }) => text.length > LONGEST_HEADER) > 0.34) return false
  if (texts.some((cell) => view.isSetUp(cell) && !namesRole(cell))) return false
  if (shareOf(texts, ({ text }) => MARK.test(text) && !OPTION_WORDS.test(text)) >= 0.4) return false
  if (previous && texts.every(({ text }, at) => text === previous[at]?.text)) return true
  const below = rows.slice(index + 1, index + 1 + ROWS_LOOKED_AT)
  const named = texts.filter(
    (cell) => namesRole(cell) && cell.text.split(' ').length <= 4 && !/[?？]$/.test(cell.text),
  )
  const isNamed =
    new Set(named.map(({ text }) => text)).size >= 2 && named.length >= Math.min(texts.length / 3, 3)
  if (isNamed && (!previous || (rows[index - 1] ?? 0) < row - 1 || !view.textsIn(row - 1).length)) return true
  const isStyled = (cell: Cell): boolean =>
    below.slice(0, 3).some((other) => standsOut(cell, sheet.cell(other, cell.column).look))
  if (shareOf(texts, isStyled) < 0.6) return false
  if (previous && view.textsIn(row - 1).length && previous[0]?.row !== row - 1) {
    // Inside a table, stripes make every other row stand out.
    const fills = new Set(previous.map(({ look }) => look.fill))
    const isAlike = shareOf(texts, ({ look }) => look.isBold || (look.fill && fills.has(look.fill))) >= 0.6
    if (!isAlike && !isNamed) return false
  }
  return (
    headsAnswers(view, texts, below) ||
    (!previous && texts.length > 2 && below.length === ROWS_LOOKED_AT && isWidest(view, row, below))
  )
}

function isWidest(view: SheetView, row: number, below: number[]): boolean {
  return below.every((other) => view.textsIn(other).length <= view.textsIn(row).length + 1)
}

/** Where nothing stands out, the header is the first row that is as wide as those below it, and reads like one. */
function plainHeader(view: SheetView): number | undefined {
  const rows = view.rows.filter((row) => view.textsIn(row).length).slice(0, 40)
  const widths = rows.map((row) => view.textsIn(row).length).sort((a, b) => a - b)
  const usual = widths[widths.length >> 1] ?? 0
  const row = rows.find(
    (one) =>
      view.textsIn(one).length >= usual &&
      (usual > 1 || view.textsIn(one).length > 1 || view.textsIn(one).some(namesRole)),
  )
  const texts = row === undefined ? [] : view.textsIn(row)
  const isWording = ({ text, value }: Cell): boolean =>
    typeof value !== 'string' || /[?？。]$/.test(text) || text.length > 60 || isNumbering(text)
  if (usual === 1 && texts.length === 1 && rows.indexOf(row ?? 0) > 3) return undefined
  return texts.length && shareOf(texts, isWording) < 0.5 ? row : undefined
}

/** The cell above a header that names it and its neighbours: merged over them, or followed by blanks that look alike. */
function captionAt(view: SheetView, row: number, column: number, left: number): Cell | undefined {
  for (let at = column; at > left && at > column - 12; at--) {
    const cell = view.sheet.shownAt(row, at)
    if (cell.text)
      return cell.column > left && (at === column || !view.sheet.merges.at(row, at)) ? cell : undefined
    if (!cell.look.fill && view.sheet.name !== undefined) return undefined
  }
  return undefined
}

function headersOf(view: SheetView, row: number, upper: number | undefined): Map<number, Header> {
  const headers = new Map<number, Header>()
  const cells = new Map(
    [...(upper ? view.textsIn(upper) : []), ...view.textsIn(row)].map((cell) => [cell.column, cell]),
  )
  const left = Math.min(...cells.keys())
  for (const [column, cell] of [...cells].sort(([a], [b]) => a - b)) {
    const above = upper && cell.row === row ? captionAt(view, upper, column, left) : undefined
    headers.set(column, { own: cell.text, above, cell })
  }
  return headers
}

/** Whether the row above is the first line of the same header. */
function isUpperLine(view: SheetView, row: number): boolean {
  const [upper, lower] = [view.textsIn(row - 1), view.textsIn(row)]
  const left = Math.min(upper[0]?.column ?? 0, lower[0]?.column ?? 0)
  const isCaption = ({ column, look, text }: Cell): boolean =>
    text.length <= LONGEST_HEADER &&
    (look.isBold || look.fill !== undefined || view.sheet.merges.at(row - 1, column) !== undefined)
  return (
    upper.some(({ column }) => column > left) &&
    upper.every((cell) => isCaption(cell) && !view.isSetUp(cell) && !/^[\d.,% ]+$/.test(cell.text))
  )
}

/** Splits a sheet at its header rows. */
export function findTables(view: SheetView, said: SheetCorrections['headers'] = {}): Table[] {
  let found: number[] = []
  view.rows.forEach((row, index) => {
    const last = found.at(-1)
    if (said[row] ?? isHeader(view, index, last ? view.textsIn(last) : undefined)) found.push(row)
  })
  if (!found.length) {
    const row = plainHeader(view)
    if (row === undefined || said[row] === false)
      return [{ headerRows: [], headers: new Map(), body: view.rows }]
    found = [row]
  }
  const lowest = found.filter(
    (row, index) => found[index + 1] !== row + 1 || said[row] || !isUpperLine(view, row + 1),
  )
  const tables: Table[] = []
  for (const row of lowest) {
    const previous = tables.at(-1)
    const isStacked =
      said[row - 1] !== false && previous?.headerRows.at(-1) !== row - 1 && isUpperLine(view, row)
    const headers = headersOf(view, row, isStacked ? row - 1 : undefined)
    // A header that is repeated further down often leaves its first line out.
    const isRepeat = [...headers]
      .slice(1)
      .every(([column, { own }]) => previous?.headers.get(column)?.own === own)
    if (isRepeat && !isStacked)
      for (const [column, header] of headers) header.above = previous?.headers.get(column)?.above
    tables.push({ headerRows: isStacked ? [row - 1, row] : [row], headers, body: [] })
  }
  let index = -1
  for (const row of view.rows) {
    while ((tables[index + 1]?.headerRows[0] ?? Infinity) <= row) index++
    if (!tables[index]?.headerRows.includes(row)) tables[index]?.body.push(row)
  }
  return tables
}
