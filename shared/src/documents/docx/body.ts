import { attribute, type XmlElement } from './elements.ts'
import type { ParagraphLook } from './styles.ts'

// A Word file's text as paragraphs and tables, with the slots in which it takes answers.

/** Part of a `w:t`, or a whole tab, break or symbol. */
export interface Span {
  leaf: XmlElement
  from: number
  to: number
}

export interface Slot {
  /** As in a field's `source`. */
  place: string
  /** Of the field that it gives. */
  id: string
  /**
   * A content control, a legacy form field, a box drawn as a character, a ruled line or a prompt in brackets.
   * Or no more than room: at the end of a paragraph, in a new one below it, or all over a cell.
   */
  type: 'control' | 'legacy' | 'glyph' | 'blank' | 'end' | 'below' | 'all'
  paragraph: Paragraph
  /** The `w:sdt`, the `w:ffData`, or the start of the bookmark around an answer that was written. */
  element?: XmlElement
  /** In a legacy field, the marks that stand after its code and after its result. */
  separator?: XmlElement
  closer?: XmlElement
  spans: Span[]
  text: string
  /** The further paragraphs that its text runs over. */
  more: XmlElement[]
  /** Its text is no answer. */
  isPrompt: boolean
  /** The first words of the prompt, which outlast it. */
  hint?: string
  /** Controls in running text that repeat this one. */
  echoes: Slot[]
}

export interface Paragraph extends ParagraphLook {
  type: 'paragraph'
  index: number
  element: XmlElement
  parts: (string | Slot)[]
  slots: Slot[]
  /** Its words on one line, without what its slots hold. */
  text: string
  spans: Span[]
  isBold: boolean
  /** It holds a picture, or ends a page. */
  isOccupied: boolean
  rooms: Partial<Record<Room, Slot>>
}

export type Room = 'end' | 'below' | 'all'

export interface Cell {
  column: number
  span: number
  /** In the unit of its row's other cells. */
  width: number
  blocks: Block[]
  /** Those of the tables in it too. */
  paragraphs: Paragraph[]
  text: string
  isShaded: boolean
  /** It is too narrow to write in, or the lower part of a merged cell. */
  isFiller: boolean
}

export interface Table {
  type: 'table'
  rows: { cells: Cell[]; isRepeated: boolean }[]
}

export type Block = Paragraph | Table

/** Word hides bookmarks whose names start with a low line. These tell an answer that was written from the form's own words. */
export const BOOKMARKS = {
  blank: '_Answer',
  end: '_AnswerEnd',
  below: '_AnswerBelow',
  echo: '_AnswerEcho',
} as const

export function newSlot(type: Slot['type'], paragraph: Paragraph, element?: XmlElement): Slot {
  const [place, id] = [`${paragraph.index}:${type}`, `p${paragraph.index}${type === 'below' ? '_below' : ''}`]
  return { place, id, type, paragraph, element, spans: [], text: '', more: [], isPrompt: false, echoes: [] }
}

/** The slot for an answer where the document has none of its own. */
export function roomAt(paragraph: Paragraph, room: Room): Slot {
  return (paragraph.rooms[room] ??= newSlot(room, paragraph))
}

export function isEmpty(block: Block | undefined): boolean {
  return block?.type === 'paragraph' && !block.text && !block.slots.length && !block.isOccupied
}

export function paragraphsIn(blocks: readonly Block[]): Paragraph[] {
  return blocks.flatMap((block) =>
    block.type === 'paragraph'
      ? block
      : block.rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.paragraphs)),
  )
}

/** The slot for a cell that someone has typed an answer into. */
export function wholeCell({ paragraphs: [first, ...others] }: Cell): Slot | undefined {
  if (!first) return undefined
  const all = [first, ...others]
  return (first.rooms.all ??= {
    ...newSlot('all', first),
    spans: all.flatMap(({ spans }) => spans),
    text: all
      .map(({ spans }) => spans.map(textOf).join(''))
      .join('\n')
      .trim(),
    more: others.map(({ element }) => element),
  })
}

/** Wingdings has its own boxes, and Word stores its letters from U+F000 on. */
const SYMBOLS: Record<string, Record<string, string | undefined> | undefined> = {
  wingdings: { '6f': '☐', '70': '☐', '71': '☐', '72': '☐', a8: '☐', '78': '☒', fd: '☒', fe: '☒' },
  'wingdings 2': { '2a': '☐', a3: '☐', '51': '☒', '52': '☒', '53': '☒', '54': '☒' },
}

export function leafText(leaf: XmlElement): string {
  switch (leaf.name) {
    case 't':
      return leaf.text
    case 'tab':
      return '\t'
    case 'br':
    case 'cr':
      return attribute(leaf, 'type') === 'page' ? '' : '\n'
    case 'noBreakHyphen':
      return '-'
    case 'sym':
      return (
        SYMBOLS[attribute(leaf, 'font')?.toLowerCase() ?? '']?.[
          attribute(leaf, 'char')?.slice(-2).toLowerCase() ?? ''
        ] ?? ''
      )
    default:
      return ''
  }
}

export function textOf({ leaf, from, to }: Span): string {
  return leafText(leaf).slice(from, to)
}
