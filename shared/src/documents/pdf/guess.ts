import { fail } from '../../model/errors.ts'
import { LIMITS } from '../../model/limits.ts'
import type { Guess } from '../guess/marked-document.ts'
import type { Item } from '../guess/outline.ts'
import { frameOf, type PdfField } from './acro-form.ts'
import { inReadingOrder, type Area } from './geometry.ts'
import { itemsOfPage, type Placed } from './guess-fields.ts'
import { PageLabels } from './labels.ts'
import { PdfFile } from './pdf-file.ts'
import { costOfPage, printedLines } from './printed-text.ts'

/** A page with more has no room for labels, and searching it would take long. */
const MOST_LABELLED = 1_000

export function guessFields(
  file: PdfFile,
  fields: readonly PdfField[],
  onProgress?: (share: number) => void,
): Omit<Guess, 'warnings'> & { unread: number[] } {
  const pages = new Map<number, { placed: Placed[]; marks: { field: string; area: Area }[] }>()
  for (const [index, field] of fields.entries()) {
    const id = `f${index + 1}`
    for (const [at, widget] of field.widgets.filter(({ isShown }) => isShown).entries()) {
      const page = pages.get(widget.page) ?? { placed: [], marks: [] }
      if (!at) {
        const [first = widget] =
          field.type === 'tick' ? inReadingOrder(field.widgets.slice(0, LIMITS.options)) : []
        page.placed.push({ field, id, widget, area: first.area })
      }
      page.marks.push({ field: id, area: widget.area })
      pages.set(widget.page, page)
    }
  }
  const shown = file.pdf.getPages().flatMap((page) => {
    const content = pages.get(page.index)
    return content ? [{ page, whole: frameOf(file, page).whole, ...content }] : []
  })
  const unread: number[] = []
  let room: number = LIMITS.allPagesBytes
  const items = shown.flatMap(({ page, placed, marks }, index): Item[] => {
    const boxes = marks.map(({ area }) => area)
    const cost = boxes.length > MOST_LABELLED || room <= 0 ? Infinity : costOfPage(file, page)
    room -= Math.min(cost, LIMITS.pageBytes)
    if (cost > LIMITS.pageBytes) unread.push(page.index + 1)
    const labels =
      cost > LIMITS.pageBytes
        ? new PageLabels([], [])
        : new PageLabels(printedLines(file, page, boxes), boxes)
    const heading: Item = {
      id: `page${page.index + 1}`,
      wording: `Page ${page.index + 1}`,
      shape: { kind: 'section' },
    }
    onProgress?.((index + 1) / shown.length)
    return [...(shown.length > 1 ? [heading] : []), ...itemsOfPage(file, placed, labels)]
  })
  return {
    items,
    unread,
    pages: shown.length,
    page(index) {
      const { page, whole, marks } = shown[index] ?? fail('not_found', 'The PDF has no such page.')
      return {
        type: 'printed',
        number: page.index + 1,
        marks: marks.map(({ field, area }) => ({
          field,
          left: area.left / whole.right,
          top: area.top / whole.bottom,
          width: (area.right - area.left) / whole.right,
          height: (area.bottom - area.top) / whole.bottom,
        })),
      }
    },
  }
}
