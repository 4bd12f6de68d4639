import { isNumbering, isPrompt } from '../guess/words.ts'
import { isUnanswered, shareOf, type SheetView } from './view.ts'

/** What one column of a table holds. Shares are of the rows that were looked at. */
export interface ColumnTraits {
  column: number
  header: string
  texts: string[]
  filled: number
  /** Empty, or holding a prompt, and free to take an answer. */
  waiting: number
  setUp: number
  computed: number
  /** Of the texts. */
  distinct: number
  length: number
  /** The one text that every row holds. */
  uniform: string | undefined
}

export function traitsOf(
  view: SheetView,
  column: number,
  header: string,
  rows: readonly number[],
): ColumnTraits {
  const cells = rows.map((row) => view.sheet.cell(row, column))
  const texts = cells.filter((cell) => !isUnanswered(cell) && view.isShown(cell)).map(({ text }) => text)
  const distinct = new Set(texts).size
  const filled = texts.length / (cells.length || 1)
  return {
    column,
    header,
    texts,
    filled,
    waiting: shareOf(cells, (cell) => view.isOpen(cell) && (isUnanswered(cell) || cell.value === false)),
    setUp: shareOf(
      cells,
      (cell) => view.isSetUp(cell) || (cell.text && isPrompt(cell.text) && view.isOpen(cell)),
    ),
    computed: shareOf(cells, ({ isComputed }) => isComputed),
    distinct: distinct / (texts.length || 1),
    length: texts.reduce((sum, text) => sum + readingLength(text), 0) / (texts.length || 1),
    uniform: distinct === 1 && texts.length >= 5 && filled > 0.8 ? texts[0] : undefined,
  }
}

/** A Chinese, Japanese or Korean sign says as much as three letters. */
function readingLength(text: string): number {
  const start = text.slice(0, 200)
  return start.length + 2 * (start.match(/[\u3040-\ud7ff]/g)?.length ?? 0)
}

export function isNumberColumn({ texts, distinct, filled }: ColumnTraits): boolean {
  return filled > 0.1 && distinct > 0.3 && shareOf(texts, isNumbering) > 0.8
}

/** Whether a short header has one of the words. A long one is a sentence, in which a word tells little. */
export function says({ header }: Pick<ColumnTraits, 'header'>, words: RegExp): boolean {
  return header.length <= 80 && words.test(header)
}
