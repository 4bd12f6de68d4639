import { answerIn, type Answer, type Field } from '../../model/field.ts'
import { treeOf } from '../../model/form-tree.ts'
import { takesAnswer } from '../../model/kinds.ts'
import type { RoomView } from '../../model/room.ts'
import { answerText } from '../../rules/convert.ts'
import { csvCell, guardFormulas } from '../csv-cell.ts'

type Cell = string | number

const HEADER = ['Type', 'Section', 'Field', 'Value', 'Status', 'Assignee', 'Due']
/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF'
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

function lineOf(cells: Cell[]): string {
  return `${cells.map((cell) => (typeof cell === 'number' ? cell : csvCell(guardFormulas(cell)))).join(',')}\r\n`
}

/** One table, so that it can be sorted and filtered: a row for each answer, then one for each todo. */
export function* toCsv({ form, values, todos }: RoomView): Generator<string> {
  yield BYTE_ORDER_MARK + lineOf(HEADER)
  const tree = treeOf(form)
  const sections = new Map<string, string>()
  const labelOf = (field?: Field): string => (field && field.kind !== 'section' ? tree.fullLabel(field) : '')
  let section = ''
  for (const field of form) {
    if (field.kind === 'section') section = field.label
    sections.set(field.id, section)
    if (!takesAnswer(field.kind)) continue
    for (const [index, cell] of cellsOf(field, answerIn(values, field.id)).entries())
      yield lineOf([index ? 'Answer (continued)' : 'Answer', section, labelOf(field), cell, '', '', ''])
  }
  for (const { title, completed, assignee = '', due = '', field } of todos) {
    const place = [sections.get(field ?? '') ?? '', labelOf(tree.field(field))]
    yield lineOf(['Todo', ...place, title, completed ? 'Done' : 'Open', assignee, due])
  }
}
