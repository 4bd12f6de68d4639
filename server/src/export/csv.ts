import { answerIn, type Answer, type Field } from '@cofill/shared/model/field.ts'
import type { RoomView } from '@cofill/shared/model/room.ts'
import { answerText } from '@cofill/shared/rules/convert.ts'
import Papa from 'papaparse'

type Cell = string | number

const HEADER = ['Type', 'Section', 'Field', 'Value', 'Status', 'Assignee', 'Due']
/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF'
/** Papa Parse's own test looks at the first character only. Spreadsheets skip blanks, and know full-width signs. */
const FORMULA = /^[\t\r]|^[\s\p{Cc}\p{Cf}]*[=+\-@\uff1d\uff0b\uff0d\uff20]/u
/** Excel holds 32,767 units in a cell, and reads the rest as new rows, outside the quotes that kept it text. */
const LONGEST_CELL = 32_000

function cellsOf(field: Field, answer: Answer | undefined): Cell[] {
  const text = answerText(field, answer)
  if (typeof answer === 'number' && text === String(answer)) return [answer]
  const cells: string[] = []
  let start = 0
  do {
    const splitsPair = (text.codePointAt(start + LONGEST_CELL - 1) ?? 0) > 0xffff
    const end = start + LONGEST_CELL + (splitsPair ? 1 : 0)
    cells.push(text.slice(start, end))
    start = end
  } while (start < text.length)
  return cells
}

/** One table, so that it can be sorted and filtered: a row for each answer, then one for each todo. */
export function toCsv({ form, values, todos }: RoomView): string {
  const rows: Cell[][] = [HEADER]
  const places = new Map<string | undefined, string[]>()
  let section = ''
  for (const field of form) {
    if (field.kind === 'section') {
      section = field.label
      places.set(field.id, [section, ''])
      continue
    }
    places.set(field.id, [section, field.label])
    cellsOf(field, answerIn(values, field.id)).forEach((cell, index) => {
      rows.push([index ? 'Answer (continued)' : 'Answer', section, field.label, cell, '', '', ''])
    })
  }
  for (const { title, completed, assignee = '', due = '', field } of todos) {
    rows.push(['Todo', ...(places.get(field) ?? ['', '']), title, completed ? 'Done' : 'Open', assignee, due])
  }
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t]/.test(cell)
  return `${BYTE_ORDER_MARK}${Papa.unparse(rows, { newline: '\r\n', escapeFormulae: FORMULA, quotes })}\r\n`
}
