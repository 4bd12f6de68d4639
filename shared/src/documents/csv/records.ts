import { formatLimit } from '../../model/limits.ts'
import { damaged, pastLimit } from '../refusal.ts'
import { LAST_COLUMN } from '../sheets/address.ts'

// Writing back must keep every other character of the file, so each cell is needed with its place in the text.
// CSV libraries give the cells alone.

export interface CsvCell {
  text: string
  from: number
  to: number
}

/** Calls `found` for each record, until it returns false. Quotes in the wrong place are text, as in a spreadsheet. */
export function walkRecords(
  text: string,
  separator: string,
  start: number,
  found: (cells: CsvCell[]) => boolean | void,
): void {
  const end = new RegExp(`[${separator}\\r\\n]`, 'g')
  let cells: CsvCell[] = []
  for (let at = start; at < text.length || cells.length;) {
    const from = at
    let quoted = ''
    if (text.startsWith(' "', at)) at++
    if (text[at] === '"') {
      let close = text.indexOf('"', at + 1)
      while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2)
      if (close < 0)
        damaged(`the quote on line ${text.slice(0, at).split(/\r\n?|\n/).length} is never closed`)
      quoted = text.slice(at + 1, close).replaceAll('""', '"')
      at = close + 1
    }
    end.lastIndex = at
    const to = end.test(text) ? end.lastIndex - 1 : text.length
    if (cells.push({ text: quoted + text.slice(at, to), from, to }) > LAST_COLUMN)
      pastLimit(`A row can have at most ${formatLimit(LAST_COLUMN)} cells.`)
    at = to + (text.startsWith('\r\n', to) ? 2 : 1)
    if (text[to] === separator) continue
    if (found(cells) === false) return
    cells = []
  }
}

const SEPARATORS = ['\t', ';', ',', '|']

/** How well a separator splits the first records into the same number of cells. */
function fitOf(text: string, separator: string, start: number): number {
  const widths = new Map<number, number>()
  let [records, odd] = [0, 0]
  try {
    walkRecords(text, separator, start, (cells) => {
      if (cells.length === 1 && !cells[0]?.text) return true
      widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1)
      // A comma with a space after it is a sentence's own, and text after a closing quote is a missed separator.
      if (
        cells.some(
          (cell, at) =>
            (at > 0 && /^ \p{Ll}/u.test(cell.text)) || (text[cell.from] === '"' && text[cell.to - 1] !== '"'),
        )
      )
        odd++
      return ++records < 200
    })
  } catch {
    return 0
  }
  const [width = 1, count = 0] =
    [...widths].filter(([one]) => one > 1).sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? []
  const wide = records - (widths.get(1) ?? 0)
  return wide - odd < records / 3 ? 0 : (count + wide - 1.5 * odd) / records + Math.min(width, 20) / 100
}

/** The separator, and where the records start: after a byte-order mark, and after Excel's `sep=` line. */
export function dialectOf(text: string): { separator: string; start: number } {
  const [head = '', named] = /^\uFEFF*(?:"?sep=([\t;,|:])"?(?:\r\n?|\n))?/i.exec(text) ?? []
  const start = head.length
  if (named) return { separator: named, start }
  const fits = SEPARATORS.map((separator) => fitOf(text, separator, start))
  const best = Math.max(...fits)
  if (best > 0) return { separator: SEPARATORS[fits.indexOf(best)] ?? ',', start }
  // One column. Its separator must be one that splits none of its lines.
  const bare = text.slice(0, 200_000).replace(/"[^"]*"/g, '')
  return { separator: [',', ';', '\t'].find((separator) => !bare.includes(separator)) ?? ',', start }
}
