import { formatBytes, LIMITS } from '../../model/limits.ts'
import { OfficePackage } from '../package/office-package.ts'
import { damaged, pastLimit } from '../refusal.ts'
import { roomAt, wholeCell, type Block, type Cell, type Paragraph, type Slot } from './body.ts'
import { attribute, child, contains, parseElements, setting, type XmlElement } from './elements.ts'
import { BodyReader, wordsOf } from './read-body.ts'
import { isTick } from './slot-answers.ts'
import { Styles } from './styles.ts'

export interface WordText {
  xml: string
  root: XmlElement
  blocks: Block[]
  paragraphs: Paragraph[]
  warnings: string[]
}

/** Unpacked. Text is a small share of a large file, whose bulk is pictures. */
const LARGEST_PART = LIMITS.unpackedBytes / 4

/**
 * A template says a name once, and repeats it in its sentences through controls that are bound to the same data.
 * Those are not questions. They read as their titles, and take the answer along with the first.
 */
function joinEchoes(paragraphs: readonly Paragraph[], known: ReadonlyMap<Slot, string | undefined>): void {
  const controls = paragraphs.flatMap(({ slots }) => slots.filter(({ type }) => type === 'control'))
  const titleOf = ({ element }: Slot): string | undefined => setting(element, 'sdtPr', 'alias')
  const pathOf = ({ element }: Slot): string | undefined =>
    attribute(child(element, 'sdtPr', 'dataBinding'), 'xpath')
  const firsts = new Map<string | undefined, Slot>()
  const changed = new Map<Paragraph, Set<Slot>>()
  for (const slot of controls.toSorted((a, b) => Number(!!a.paragraph.text) - Number(!!b.paragraph.text))) {
    const key = pathOf(slot) ?? known.get(slot)
    const first = key && slot.paragraph.text && !isTick(slot) ? firsts.get(key) : undefined
    // An id names another control once someone has added a paragraph above it.
    if (first && (pathOf(slot) || titleOf(first) === titleOf(slot))) {
      first.echoes.push(slot)
      changed.set(slot.paragraph, (changed.get(slot.paragraph) ?? new Set<Slot>()).add(slot))
    } else for (const name of [pathOf(slot), slot.id]) if (!firsts.has(name)) firsts.set(name, slot)
  }
  for (const [paragraph, echoes] of changed) {
    paragraph.parts = paragraph.parts.map((part) =>
      typeof part !== 'string' && echoes.has(part) ? (titleOf(part) ?? part.text) : part,
    )
    paragraph.slots = paragraph.slots.filter((slot) => !echoes.has(slot))
    paragraph.text = wordsOf(paragraph.parts)
  }
}

export function readDocument(file: OfficePackage, part: string): WordText {
  const textOfPart = (name: string): string =>
    file.sizeOf(name) > LARGEST_PART
      ? pastLimit(
          `The text of a Word file can have at most ${formatBytes(LARGEST_PART)} once it is unpacked. Split it in two.`,
        )
      : file.text(name)
  const relations = file.relations(part).filter((relation) => file.has(relation.part))
  const [styles, numbering] = ['styles', 'numbering'].map((wanted) => {
    const found = relations.find(({ type }) => type === wanted)
    return found && parseElements(textOfPart(found.part))
  })
  const xml = textOfPart(part)
  const root = parseElements(xml)
  const reader = new BodyReader(new Styles(styles, numbering))
  const blocks = reader.blocks(child(root, 'body') ?? damaged('it has no text'))
  joinEchoes(reader.paragraphs, reader.echoes)
  const margins = new Set(
    relations.filter(({ type }) => type === 'header' || type === 'footer').map((one) => one.part),
  )
  const warnings = [
    reader.floating > 0 && 'Fields in text boxes are left out. Fill them in Word afterwards.',
    [...margins].some((name) => /:(?:showingPlcHdr|dataBinding|ffData)\b/.test(textOfPart(name))) &&
      'Fields in headers and footers are left out. Fill them in Word afterwards.',
    contains(root, ({ name }) => name === 'ins' || name === 'del') &&
      'The file has tracked changes. It is read as if they were accepted, and they stay in it.',
  ]
  return {
    xml,
    root,
    blocks,
    paragraphs: reader.paragraphs,
    warnings: warnings.filter((one) => one !== false),
  }
}

/** Finds the slots that sources name. */
export function slotFinder({ blocks, paragraphs }: WordText): (place: string) => Slot | undefined {
  const slots = new Map(
    paragraphs.flatMap((paragraph) => paragraph.slots.map((slot) => [slot.place, slot] as const)),
  )
  const cells = new Map<Paragraph | undefined, Cell>()
  const gather = (block: Block): void => {
    if (block.type === 'paragraph') return
    for (const cell of block.rows.flatMap((row) => row.cells)) {
      cells.set(cell.paragraphs[0], cell)
      cell.blocks.forEach(gather)
    }
  }
  blocks.forEach(gather)
  return (place) => {
    const [index, where] = place.split(':')
    const paragraph = paragraphs[Number(index)]
    const cell = paragraph && cells.get(paragraph)
    if (where === 'all') return cell && wholeCell(cell)
    return paragraph && (where === 'end' || where === 'below') ? roomAt(paragraph, where) : slots.get(place)
  }
}
