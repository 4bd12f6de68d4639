import type { Problem } from '../../model/errors.ts'
import { answerIn, fieldSchema, isGiven, optionLabel, type Answer, type Field } from '../../model/field.ts'
import { treeOf } from '../../model/form-tree.ts'
import { isDate } from '../../model/formats.ts'
import { isTextKind, takesAnswer } from '../../model/kinds.ts'
import { LIMITS } from '../../model/limits.ts'
import type { RoomView } from '../../model/room.ts'
import { roomNameSchema } from '../../model/strings.ts'
import { newTodoSchema, type NewTodo } from '../../model/todo.ts'
import { answerText, toBoolean } from '../../rules/convert.ts'
import { answerWarning, cutText, oneLine, wordingOf, type Draft } from '../draft.ts'
import { addressOf } from '../sheets/address.ts'
import { answerAt, MISFIT } from '../sheets/cell-answers.ts'
import { serialOf } from '../sheets/number-formats.ts'
import type { Sheet } from '../sheets/sheet.ts'
import { newWorkbook, STYLE, type NewCell } from './new-workbook.ts'
import { LONGEST_CELL } from './strings.ts'

// The workbook for any room. Each row has its field in a hidden column, so it imports back as the same form.

const FORM_SHEET = 'Form'
const TODO_SHEET = 'Todos'
const MARKER = 'cofill:field'
const [QUESTION, ANSWER, DEFINITION] = [2, 3, 5]

const plain = (value: string | undefined, style: number = STYLE.plain): NewCell => ({ value, style })

function piecesOf(text: string): string[] {
  const pieces = [cutText(text, LONGEST_CELL)]
  for (let at = pieces[0]?.length ?? 0; at < text.length; at += pieces.at(-1)?.length ?? 1)
    pieces.push(cutText(text.slice(at), LONGEST_CELL))
  return pieces
}

function answerCells(field: Field, answer: Answer | undefined): NewCell[] {
  if (!takesAnswer(field.kind)) return [plain(undefined)]
  if (field.kind === 'number')
    return [{ value: typeof answer === 'number' ? answer : undefined, style: STYLE.number }]
  const day =
    field.kind === 'date' && typeof answer === 'string' && isDate(answer)
      ? serialOf(answer, false)
      : undefined
  if (field.kind === 'date' && (day !== undefined || answer === undefined))
    return [{ value: day, style: STYLE.date }]
  const text = Array.isArray(answer)
    ? answer.map((pick) => answerText(field, pick)).join('\n')
    : answerText(field, answer)
  return piecesOf(text).map((piece) => plain(piece, STYLE.answer))
}

export function toTidyXlsx({
  name,
  form,
  values,
  todos,
}: Pick<RoomView, 'name' | 'form' | 'values' | 'todos'>): Uint8Array<ArrayBuffer> {
  const header = (...names: string[]): NewCell[] => names.map((one) => plain(one, STYLE.header))
  const rows = [header('No.', 'Question', 'Answer', 'Guidance', MARKER, name)]
  const options = [header('Options')]
  const lists = new Map<string, { cells: string[]; range: string }>()
  for (const field of form) {
    const { source, ...definition } = field
    const labels =
      field.kind === 'checkbox'
        ? ['Yes', 'No']
        : field.kind === 'choice'
          ? (field.options ?? []).map(optionLabel)
          : []
    const key = JSON.stringify(labels)
    if (labels.length && !lists.has(key)) {
      lists.set(key, {
        cells: [],
        range: `Options!$A$${options.length + 1}:$A$${options.length + labels.length}`,
      })
      options.push(...labels.map((label) => [plain(label)]))
    }
    lists.get(key)?.cells.push(addressOf({ row: rows.length + 1, column: ANSWER }))
    const [first = plain(undefined), ...more] = answerCells(field, answerIn(values, field.id))
    const label = plain(
      `${'    '.repeat(treeOf(form).ancestors(field).length)}${field.label}`,
      field.kind === 'section' ? STYLE.heading : STYLE.plain,
    )
    // A wrapped cell would make its row as tall as its text, hidden or not.
    const hidden = piecesOf(JSON.stringify(definition)).map((piece) => plain(piece, STYLE.unwrapped))
    rows.push([plain(field.number), label, first, plain(field.help, STYLE.hint), ...hidden])
    for (const cell of more) rows.push([plain(undefined), plain(undefined), cell])
  }
  const todoRows = todos.map(({ title, completed, assignee, due, field }) =>
    [title, completed ? 'Yes' : 'No', assignee, due, field].map((value) => plain(value)),
  )
  const hiddenWidths = Array<number>(rows.reduce((most, row) => Math.max(most, row.length), 0) - 4).fill(0)
  return newWorkbook([
    { name: FORM_SHEET, widths: [8, 60, 60, 50, ...hiddenWidths], rows, lists: [...lists.values()] },
    ...(todos.length
      ? [
          {
            name: TODO_SHEET,
            widths: [70, 8, 24, 12, 0],
            rows: [header('Todo', 'Done', 'Assignee', 'Due', MARKER), ...todoRows],
          },
        ]
      : []),
    ...(lists.size ? [{ name: 'Options', widths: [40], rows: options, isHidden: true }] : []),
  ])
}

function definitionIn(sheet: Sheet, row: number): Field | undefined {
  const json = (sheet.rows.get(row) ?? [])
    .filter(({ column }) => column >= DEFINITION)
    .map(({ value }) => value ?? '')
    .join('')
  try {
    return fieldSchema.parse(JSON.parse(json))
  } catch {
    return undefined
  }
}

function todosIn(sheet: Sheet | undefined, warnings: Problem[]): NewTodo[] {
  return [...(sheet?.rows.keys() ?? [])].slice(1).flatMap((row) => {
    const [title, done = '', assignee, due, field] = [1, 2, 3, 4, 5].map(
      (column) => sheet?.cell(row, column).text || undefined,
    )
    const todo = newTodoSchema.safeParse({
      title,
      completed: toBoolean(done) ?? false,
      assignee,
      due,
      field,
    }).data
    if (title && !todo)
      warnings.push({ path: [], message: `The todo in row ${row} cannot be read, and is left out.` })
    return todo ?? []
  })
}

/** Nothing, for a workbook that `toTidyXlsx` did not make. Rows that someone has added become questions. */
export function readTidy(sheets: readonly Sheet[], fileName: string): Draft | undefined {
  const [sheet, todoSheet] = sheets.filter((one) => one.cell(1, DEFINITION).text === MARKER)
  if (!sheet) return undefined
  const draft: Draft = {
    name: roomNameSchema.safeParse(sheet.cell(1, DEFINITION + 1).text).data ?? fileName,
    form: [],
    values: {},
    todos: [],
    warnings: [],
  }
  const ids = new Set<string>()
  for (const row of [...sheet.rows.keys()].slice(1)) {
    const cell = addressOf({ row, column: ANSWER })
    const wording = sheet.cell(row, QUESTION).text
    const known = definitionIn(sheet, row)
    const last = draft.form.at(-1)
    if (!known && !wording) {
      if (last?.source && isTextKind(last.kind) && sheet.cell(row, ANSWER).value !== undefined)
        last.source.cells = [...(last.source.cells ?? [last.source.cell]), cell]
      continue
    }
    const field: Field =
      known && !ids.has(known.id)
        ? known
        : { id: `row_${row}`, kind: 'longtext', ...wordingOf(wording || cell) }
    if (wording && oneLine(field.label, LIMITS.labelLength) !== oneLine(wording, LIMITS.labelLength))
      field.label = oneLine(wording, LIMITS.labelLength)
    if (field.parent !== undefined && !ids.has(field.parent)) field.parent = field.key = undefined
    ids.add(field.id)
    draft.form.push(takesAnswer(field.kind) ? { ...field, source: { sheet: sheet.name, cell } } : field)
  }
  for (const field of draft.form.filter(({ source }) => source)) {
    let answer = answerAt(sheet, { ...field, placeholder: undefined })
    // A date may be a draft. It is kept, and shown with its message.
    if (answer === MISFIT && field.kind === 'date')
      answer = answerAt(sheet, { kind: 'text', source: field.source })
    if (answer === MISFIT)
      draft.warnings.push(
        answerWarning(
          draft.form,
          field,
          `Cell ${field.source?.cell} holds no ${field.kind === 'number' ? 'number' : 'yes or no'}, and is left out.`,
        ),
      )
    else if (isGiven(answer)) draft.values[field.id] = answer
  }
  return { ...draft, todos: todosIn(todoSheet, draft.warnings) }
}
