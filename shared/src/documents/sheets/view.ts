import { isCode, isPrompt } from '../guess/words.ts'
import { LAST_COLUMN, LAST_ROW, type Place } from './address.ts'
import type { Cell, Sheet } from './sheet.ts'

export function shareOf<Value>(values: readonly Value[], test: (value: Value) => unknown): number {
  return values.length ? values.filter(test).length / values.length : 0
}

/** A sheet as a person sees it: what is visible, and what each cell seems to be for. */
export class SheetView {
  /** The visible rows that the file spells out, in order. */
  readonly rows: number[]
  /** The author has unlocked the cells to fill in, and left the wording locked. */
  readonly usesLocks: boolean
  hasLookups = false
  private readonly texts = new Map<number, Cell[]>()

  constructor(readonly sheet: Sheet) {
    this.rows = [...sheet.rows.keys()].filter((row) => !sheet.hiddenRows.has(row)).sort((a, b) => a - b)
    let [all, unlocked, hasUnlocked] = [0, 0, false]
    for (const row of this.rows) {
      const cells = (sheet.rows.get(row) ?? []).filter((cell) => this.isShown(cell))
      const texts = cells.filter(({ text }) => text)
      if (texts.length) this.texts.set(row, texts)
      hasUnlocked ||= cells.some(({ look }) => !look.isLocked)
      this.hasLookups ||= texts.some(({ column }) => sheet.lookups.at(row, column))
      all += texts.length
      unlocked += texts.filter(({ look }) => !look.isLocked).length
    }
    this.usesLocks = hasUnlocked && unlocked < all * 0.8
  }

  /** Neither hidden, nor covered by a merged cell. */
  isShown({ row, column }: Place): boolean {
    const { sheet } = this
    if (
      column > LAST_COLUMN ||
      row > LAST_ROW ||
      sheet.columns[column]?.isHidden ||
      sheet.hiddenRows.has(row)
    )
      return false
    const merge = sheet.merges.at(row, column)
    return !merge || (merge.top === row && merge.left === column)
  }

  textsIn(row: number): readonly Cell[] {
    return this.texts.get(row) ?? []
  }

  /** Whether an answer may go there at all. */
  isOpen(cell: Cell): boolean {
    const { sheet } = this
    const { row, column } = cell
    if (cell.isComputed || (sheet.isProtected && this.usesLocks && cell.look.isLocked)) return false
    return (
      this.isShown(cell) && !sheet.spills.at(row, column) && !(cell.text && sheet.lookups.at(row, column))
    )
  }

  /** Whether the author set the cell up for an answer. */
  isSetUp(cell: Cell): boolean {
    if (!this.isOpen(cell)) return false
    if (cell.look.isCheckbox || (this.usesLocks && !cell.look.isLocked)) return true
    const rule = this.sheet.rules.at(cell.row, cell.column)
    if (!rule) return false
    // A rule for a whole column also covers the column's header.
    if (!cell.text || typeof cell.value !== 'string' || isPrompt(cell.text))
      return rule.type !== 'none' || rule.prompt !== ''
    return this.isListed(cell)
  }

  /** Whether the cell holds an item of its own drop-down. */
  isListed({ row, column, text }: Cell): boolean {
    const items = this.sheet.rules.at(row, column)?.items
    if (!items) return false
    let names = listed.get(items)
    if (!names) listed.set(items, (names = new Set(items.map((item) => item.text.toLowerCase()))))
    return names.has(text.toLowerCase())
  }

  /** Text that could be the wording of something. */
  isLabel(cell: Cell): boolean {
    return (
      /\p{L}/u.test(cell.text) &&
      !this.isSetUp(cell) &&
      !isCode(cell.text) &&
      !isPrompt(cell.text.replace(/^date$/i, 'Day'))
    )
  }
}

const listed = new WeakMap<object, Set<string>>()

export function isUnanswered({ text }: Cell): boolean {
  return !text || isPrompt(text)
}
