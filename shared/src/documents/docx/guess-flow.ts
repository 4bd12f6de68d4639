import { question, type Item } from '../guess/outline.ts'
import { ANSWER_WORDS, COMMENT_WORDS, DATUM_WORDS, isAsking } from '../guess/words.ts'
import { isEmpty, roomAt, type Block, type Paragraph, type Slot, type Table } from './body.ts'
import { child } from './elements.ts'
import { labelSlots, tickBoxes, type Labelled } from './guess-line.ts'
import { boxOf, isTick } from './slot-answers.ts'

type Words = Pick<Item, 'wording' | 'number' | 'guidance'>

const LONGEST_HEADING = 120
const LONGEST_LEAD = 16

export function wordsOfParagraph({ text, number }: Paragraph): Words {
  return { wording: text, ...(number && { number }) }
}

function isQuestion({ text, number }: Paragraph): boolean {
  return isAsking(text) || (!!number && text.includes('?'))
}

/** Such as "Answer:" or "Comments", which says nothing without the question before it. */
function isBareLabel(text: string): boolean {
  return text.length <= 30 && !text.includes('?') && (ANSWER_WORDS.test(text) || COMMENT_WORDS.test(text))
}

/** Reads paragraphs in their order, and gives each slot the words that lead up to it. */
export class Flow {
  private readonly items: Item[] = []
  /** The paragraphs since the last question or heading. */
  private lead: Paragraph[] = []
  /** Whether blank lines follow them, and the one that could take an answer. */
  private gap: Paragraph[] = []
  private ticks: { words: Words; labelled: Labelled[] } | undefined
  private heading: Paragraph | undefined
  private isAfterLine = false

  constructor(
    private readonly readTable: (table: Table, flow: Flow) => void,
    private readonly isInCell = false,
  ) {}

  read(blocks: readonly Block[]): this {
    for (const block of blocks) {
      if (block.type === 'table') this.readTable(block, this)
      else if (block.slots.length) this.slotted(block)
      else if (block.text) this.words(block)
      else if (isEmpty(block)) this.gap.push(block)
    }
    return this
  }

  finish(): Item[] {
    this.settle()
    return this.items
  }

  /** The words that lead up to here, which no later box will get. */
  take(): Words {
    const asking = this.lead.findLastIndex(isQuestion)
    const top = this.lead.findLastIndex(({ number, text }) => number !== '' && !/^[([]/.test(text))
    const [first, ...rest] = this.lead.slice(asking >= 0 ? asking : Math.max(top, 0))
    const from = first ?? this.heading
    ;[this.lead, this.gap, this.heading] = [[], [], undefined]
    return from ? { ...wordsOfParagraph(from), guidance: rest.map(({ text }) => text) } : { wording: '' }
  }

  get hasLead(): boolean {
    return this.lead.length > 0
  }

  add(items: readonly Item[]): void {
    this.settle()
    for (const item of items) this.items.push(item)
  }

  section(paragraph: Paragraph, level: number, text = paragraph.text): void {
    const shape = { kind: 'section', level: Math.min(level, 6) } as const
    this.add([{ ...wordsOfParagraph(paragraph), wording: text, id: `p${paragraph.index}_h`, shape }])
    this.heading = paragraph
  }

  /** A box to tick, or a blank that belongs to one. Those that follow each other are one question. */
  tick(labelled: readonly Labelled[], opening?: Words): void {
    if (opening) this.settle()
    if (!this.ticks) {
      const words = opening ?? this.take()
      this.ticks = { words, labelled: [] }
    }
    for (const one of labelled) this.ticks.labelled.push(one)
    this.isAfterLine = false
  }

  /** A slot with no words of its own. */
  answer(slot: Slot): void {
    const last = this.ticks?.labelled.at(-1)
    if (last && isTick(last.slot)) return this.tick([{ slot, label: '' }])
    const words = this.take()
    this.add([{ ...boxOf(slot, words.wording), ...(words.wording && !slot.echoes.length && words) }])
  }

  /** Ends what is under way. A question that got no box is given room below it. */
  settle(): void {
    if (this.ticks) {
      const { words, labelled } = this.ticks
      const boxes = tickBoxes(labelled)
      if (words.wording || !this.attach(boxes))
        for (const item of question(words, boxes)) this.items.push(item)
    }
    const [last, [blank, second]] = [this.lead.at(-1), this.gap]
    const isLabel =
      !!last && /[:：]$/.test(last.text) && last.text.length <= 40 && DATUM_WORDS.test(last.text)
    if (last && (isLabel || this.lead.some(isQuestion))) {
      // One blank line is spacing, unless it is drawn as a box.
      const isRoom =
        blank &&
        (second ?? (this.isInCell || ['pBdr', 'shd'].some((name) => child(blank.element, 'pPr', name))))
      const slot = isLabel ? roomAt(last, 'end') : isRoom ? roomAt(blank, 'end') : roomAt(last, 'below')
      const words = isLabel ? wordsOfParagraph(last) : this.take()
      this.items.push({ ...boxOf(slot, words.wording), ...words })
    }
    ;[this.lead, this.gap, this.ticks, this.isAfterLine] = [[], [], undefined, false]
  }

  private words(paragraph: Paragraph): void {
    const { level, text, number } = paragraph
    const asks = isQuestion(paragraph)
    if (level && text.length <= 2 * LONGEST_HEADING && !/[?？]$/.test(text))
      return this.section(paragraph, level)
    const [first, last] = [this.lead.find(isQuestion), this.lead.at(-1)]
    // The items of a list go on with the question that opens it.
    const isItem = number !== undefined && first?.number === undefined && !asks
    const goesOn = first && !asks && (isItem || number === '' || (!this.gap.length && !number))
    const isEnded = first ? !goesOn : /[:：]$/.test(last?.text ?? '') && number === undefined
    if (this.ticks || isEnded) this.settle()
    const isTitle =
      paragraph.isBold &&
      text.length <= LONGEST_HEADING &&
      /^(?:section|part|teil|abschnitt) \w{1,4}\b/i.test(text)
    if (isTitle && !asks) return this.section(paragraph, 2)
    this.lead = [
      ...this.lead.slice(this.lead.length < LONGEST_LEAD || first ? 0 : 1, 4 * LONGEST_LEAD),
      paragraph,
    ]
    ;[this.gap, this.isAfterLine] = [[], false]
  }

  private slotted(paragraph: Paragraph): void {
    const { opening, labelled } = labelSlots(paragraph)
    const [first] = paragraph.slots
    if (!first) return
    if (paragraph.slots.some(isTick))
      return this.tick(
        labelled,
        opening && !isBareLabel(opening) ? { ...wordsOfParagraph(paragraph), wording: opening } : undefined,
      )
    if (!paragraph.text && labelled.length === 1) {
      // Several ruled lines, or a prompt with a remark below it, are room for one answer.
      if (first.type !== 'blank' || !this.isAfterLine) this.answer(first)
      this.isAfterLine = true
      return
    }
    if (paragraph.level) this.section(paragraph, paragraph.level)
    for (const { slot, label } of labelled) {
      if (isBareLabel(label) && this.lead.some(isQuestion)) this.answer(slot)
      else if (isBareLabel(label)) this.join(boxOf(slot, label))
      else
        this.add([
          { ...boxOf(slot, label), ...(slot === first && paragraph.number && { number: paragraph.number }) },
        ])
    }
    this.isAfterLine = true
  }

  /** Gives further boxes to the question before, if there is one. */
  private attach(boxes: readonly Item[]): boolean {
    const last = this.items.at(-1)
    if (!last || last.shape.kind === 'section' || !(isAsking(last.wording) || last.number)) return false
    const { wording, number, guidance, ...first } = last
    if (last.boxes) for (const box of boxes) last.boxes.push(box)
    else
      this.items.splice(
        -1,
        1,
        ...question({ wording, number, guidance }, [{ ...first, wording: 'Answer' }, ...boxes]),
      )
    return true
  }

  private join(box: Item): void {
    const isAdjacent = !this.hasLead
    this.settle()
    if (!isAdjacent || !this.attach([box])) this.add([box])
  }
}
