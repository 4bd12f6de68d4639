import { COMMENT_WORDS, DATUM_WORDS, MARK, NO_MARK, OPTION_WORDS } from '../guess/words.ts'
import { says, type ColumnTraits } from './column-traits.ts'
import type { Table } from './find-tables.ts'
import { formatKindOf } from './number-formats.ts'
import type { Cell } from './sheet.ts'
import type { SheetView } from './view.ts'

const NARROW = 9

/** Neighbours under one caption. */
export function runsOf(table: Table, columns: readonly number[]): number[][] {
  const runs: number[][] = []
  const captionOf = (column: number): Cell | undefined => table.headers.get(column)?.above
  for (const column of columns) {
    const run = runs.at(-1)
    const last = run?.at(-1)
    const lastCell = last === undefined ? undefined : table.headers.get(last)?.cell
    if (run && lastCell && last === column - 1 && captionOf(last)?.column === captionOf(column)?.column)
      run.push(column)
    else runs.push([column])
  }
  return runs
}

/** The answer columns that are the options of one choice, in which one puts a mark. */
export function markColumns(
  view: SheetView,
  table: Table,
  answers: readonly ColumnTraits[],
  rows: readonly number[],
): number[] {
  const { sheet } = view
  const isMark = (text: string): boolean => MARK.test(text) || NO_MARK.test(text)
  const takesMarks = (traits: ColumnTraits): boolean => {
    const { column, header, texts } = traits
    const cell = sheet.cell(rows[rows.length >> 1] ?? 0, column)
    const rule = sheet.rules.at(cell.row, column)
    if (!header || !texts.every(isMark) || says(traits, COMMENT_WORDS) || says(traits, DATUM_WORDS))
      return false
    if (rule && rule.type !== 'none' && !cell.look.isCheckbox)
      return rule.items?.every(({ text }) => isMark(text)) ?? false
    return ['general', 'text'].includes(formatKindOf(cell.look))
  }
  const candidates = new Map(answers.filter(takesMarks).map((traits) => [traits.column, traits]))
  return runsOf(table, [...candidates.keys()]).flatMap((run) => {
    const traits = run.flatMap((column) => candidates.get(column) ?? [])
    const isOption = ({ header }: ColumnTraits): boolean => OPTION_WORDS.test(header)
    if (table.headers.get(run[0] ?? 0)?.above && (run.length >= 3 || traits.some(isOption)))
      return run.length > 1 ? run : []
    // With no caption to bound them, the options end where nothing speaks for one.
    const isLikely = (one: ColumnTraits): boolean =>
      isOption(one) ||
      one.texts.some((text) => !/^(?:yes|y|1|0|true|false)$/i.test(text)) ||
      (one.setUp > 0.5 && !sheet.isProtected) ||
      (sheet.columns[one.column]?.width ?? Infinity) < NARROW
    const likely = traits.slice(traits.findIndex(isLikely), traits.findLastIndex(isLikely) + 1)
    return traits.filter(isLikely).length >= 2 ? likely.map(({ column }) => column) : []
  })
}
