import { isNumbering, isPrompt, NUMBER_WORDS, OPTION_WORDS } from '../guess/words.ts'
import { addressOf, cellKey, type Place } from './address.ts'
import { CERTAINTY, type Box, type Heading, type Item, type Question } from './plan.ts'
import type { Cell, Sheet } from './sheet.ts'
import { isUnanswered, type SheetView } from './view.ts'

const CELLS_TO_THE_LEFT = 14
const ROWS_TO_A_LABEL = 4
const ROWS_TO_A_HEADER = 25

/** Finds the boxes that belong to no table, by a label beside or above each. */
export class LooseBoxes {
  private readonly sheet: Sheet

  constructor(private readonly view: SheetView) {
    this.sheet = view.sheet
  }

  /** `isFree` tells the cells that no table has taken. */
  find(isFree: (place: Place) => boolean): Item[] {
    const { view, sheet } = this
    const questions = new Map<number, Question>()
    const headings: Heading[] = []
    for (const row of view.rows) {
      const cells = this.candidatesIn(row).filter(isFree)
      for (const cell of cells) {
        const certainty = this.certaintyOf(cell)
        const label = certainty === undefined ? undefined : this.labelOf(cell, certainty)
        if (!label || certainty === undefined) continue
        // A line's own number is no answer.
        if (label.row < row && /^\d+$/.test(cell.text) && NUMBER_WORDS.test(label.text)) continue
        const key = cellKey(label.row, label.column)
        const known = questions.get(key)
        // More lines under one label are for further entries of a list.
        if (known && known.boxes[0]?.row !== row && isUnanswered(cell)) continue
        if (known) known.boxes.push(this.boxAt(cell, label))
        else questions.set(key, this.questionAt(cell, label, certainty))
      }
      const title = view.textsIn(row).find(({ look }) => look.isBold)
      if (
        title &&
        isFree(title) &&
        view.isLabel(title) &&
        !cells.some((cell) => view.isSetUp(cell)) &&
        view.textsIn(row).filter(({ look }) => look.isBold).length === 1 &&
        !sheet.cell(row, sheet.areaAt(row, title.column).right + 1).text
      )
        headings.push({ type: 'heading', row, column: title.column, text: title.text })
    }
    return [
      ...headings.filter(({ row, column }) => !questions.has(cellKey(row, column))),
      ...questions.values(),
    ]
  }

  /** The question that a person means by pointing at its wording or at its box. */
  pointedAt(place: Place): Question {
    const { view, sheet } = this
    const cell = sheet.shownAt(place.row, place.column)
    if (!view.isLabel(cell))
      return this.questionAt(
        cell,
        this.leftOf(cell) ?? this.above(cell, ROWS_TO_A_HEADER) ?? { ...cell, text: addressOf(cell) },
        CERTAINTY.setUp,
      )
    let box = cell
    do box = sheet.cell(cell.row, sheet.areaAt(cell.row, box.column).right + 1)
    while (box.column < cell.column + CELLS_TO_THE_LEFT && (!view.isOpen(box) || view.isLabel(box)))
    return this.questionAt(box, cell, CERTAINTY.setUp)
  }

  /** A box need not be in the file, where it has a rule or a label and nothing else. */
  private candidatesIn(row: number): Cell[] {
    const { view, sheet } = this
    const cells = new Map((sheet.rows.get(row) ?? []).map((cell) => [cell.column, cell]))
    for (const { column } of view.textsIn(row)) {
      const next = sheet.areaAt(row, column).right + 1
      if (!cells.has(next)) cells.set(next, sheet.cell(row, next))
    }
    return [...cells.values()].sort((a, b) => a.column - b.column)
  }

  private certaintyOf(cell: Cell): number | undefined {
    const { view, sheet } = this
    const { row, column, text, look } = cell
    if (!view.isOpen(cell)) return undefined
    if (view.isSetUp(cell)) return CERTAINTY.setUp
    const left = sheet.shownAt(row, Math.max(column - 1, 1))
    const isBeside =
      column > 1 && view.isLabel(left) && left.text.length < (/[:：?？]/.test(left.text) ? 600 : 150)
    if (text && isPrompt(text) && !look.isBold && (isBeside || !/^date$/i.test(text))) return CERTAINTY.setUp
    if (view.textsIn(row).some(({ isComputed, value }) => isComputed && typeof value === 'number'))
      return undefined
    const isAsked = isBeside && /[:：?？]\W{0,2}$/.test(left.text)
    const isDrawn =
      look.isBoxed || look.isUnderlined || (look.fill !== undefined && look.fill !== left.look.fill)
    if (text) {
      const isOnlyPair = view.textsIn(row).at(-1) === cell && view.textsIn(row).length <= 3
      return isBeside &&
        isOnlyPair &&
        !look.isBold &&
        (isDrawn ? isAsked || left.look.isBold || left.look.fill !== look.fill : isAsked && text.length < 80)
        ? CERTAINTY.wording
        : undefined
    }
    // A title's colour often runs on over empty cells.
    if (isBeside && look.fill !== undefined && look.fill === left.look.fill && !isAsked) return undefined
    if (isBeside) return isDrawn || isAsked ? CERTAINTY.emptyCell : undefined
    const above = row > 1 ? sheet.shownAt(row - 1, column) : cell
    const isBelow =
      above.column === column && view.isLabel(above) && above.text.length < 400 && !view.textsIn(row).length
    return isBelow &&
      look.isBoxed &&
      (above.look.isBold || /[:：?？.]$/.test(above.text) || above.look.fill !== look.fill)
      ? CERTAINTY.emptyCell
      : undefined
  }

  private labelOf(cell: Cell, certainty: number): Cell | undefined {
    const left = this.leftOf(cell)
    if (certainty === CERTAINTY.setUp) return left ?? this.above(cell, ROWS_TO_A_LABEL)
    if (left && this.sheet.areaAt(left.row, left.column).right === cell.column - 1) {
      // A label with a box of its own below it does not also mean the gap beside it.
      const below = this.sheet.cell(this.sheet.areaAt(left.row, left.column).bottom + 1, left.column)
      const isPlain = !cell.look.isBoxed && !cell.look.isUnderlined && cell.look.fill === undefined
      return isPlain && !below.text && (below.look.isBoxed || this.view.isSetUp(below)) ? undefined : left
    }
    return this.above(cell, 1)
  }

  private leftOf({ row, column }: Place): Cell | undefined {
    for (let at = column - 1, steps = 0; at >= 1 && steps < CELLS_TO_THE_LEFT; steps++) {
      const cell = this.sheet.shownAt(row, at)
      if (this.view.isLabel(cell) && this.view.isShown(cell))
        return isNumbering(cell.text) || OPTION_WORDS.test(cell.text) ? undefined : cell
      at = cell.column - 1
    }
    return undefined
  }

  private above({ row, column }: Place, rows: number): Cell | undefined {
    for (let at = row - 1; at >= Math.max(1, row - rows); at--) {
      const cell = this.sheet.shownAt(at, column)
      if (this.view.isLabel(cell) && !isNumbering(cell.text) && !/^n\/a$/i.test(cell.text)) return cell
    }
    return undefined
  }

  private boxAt({ row, column }: Cell, label: Cell): Box {
    let header = this.above({ row, column }, ROWS_TO_A_HEADER)
    // Wording that spans the column is another question's. A bold one starts another part.
    while (header && header.column <= label.column)
      header =
        header.look.isBold || row - header.row > ROWS_TO_A_HEADER
          ? undefined
          : this.above({ row: header.row, column }, ROWS_TO_A_HEADER)
    return { row, column, label: header?.text ?? `Answer (${addressOf({ row, column })})`, isInTable: false }
  }

  private questionAt(cell: Cell, label: Cell, certainty: number): Question {
    const { sheet } = this
    const { row, column } = label
    const before = column > 1 ? sheet.shownAt(row, column - 1) : undefined
    const isNumbered =
      before &&
      isNumbering(before.text) &&
      !sheet.cell(row, Math.max(before.column - 1, 1)).text.replace(before.text, '')
    // "Date of adoption" beside "Year", "Month" and "Day".
    const isPart =
      before &&
      /^\p{L}{2}/u.test(before.text) &&
      !isNumbering(before.text) &&
      label.text.length < 25 &&
      cell.row === row &&
      (sheet.merges.at(row, before.column)?.bottom ?? 0) > before.row
    const labelText = label.text.replace(/\s*[:：]$/, '')
    return {
      type: 'question',
      row,
      column,
      wording: isPart ? `${before.text}: ${labelText}` : labelText,
      number: isNumbered ? before.text : undefined,
      guidance: [label, cell].map((one) => sheet.remarks.get(cellKey(one.row, one.column)) ?? ''),
      boxes: [this.boxAt(cell, label)],
      certainty,
    }
  }
}
