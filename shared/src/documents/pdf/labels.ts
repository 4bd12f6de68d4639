import { OPTION_WORDS } from '../guess/words.ts'
import { isLevel, overlapX, overlapY, type Area } from './geometry.ts'
import { passageText, type Line } from './printed-text.ts'

type Side = 'left' | 'right' | 'above' | 'below'

interface Found {
  line: Line
  gap: number
  /** How many boxes stand between. */
  past: number
}

/** A caption above or below a box is at most this far from it. */
const TIGHT = 9

function gapTo(box: Area, other: Area, side: Side): number | undefined {
  if (side === 'left' || side === 'right') {
    const gap = side === 'left' ? box.left - other.right : other.left - box.right
    return gap > -6 && isLevel(box, other) ? Math.max(gap, 0) : undefined
  }
  const gap = side === 'above' ? box.top - other.bottom : other.top - box.bottom
  return gap > -0.6 * Math.min(other.bottom - other.top, 10) && overlapX(box, other) > 1
    ? Math.max(gap, 0)
    : undefined
}

/** Finds the printed words that belong to the boxes of a page. */
export class PageLabels {
  /** Whether this page has its captions under its boxes. */
  private readonly captionsBelow: boolean

  constructor(
    private readonly lines: readonly Line[],
    private readonly boxes: readonly Area[],
  ) {
    const isTight = (box: Area, side: Side): number =>
      Number((this.nearest(box, side)?.gap ?? Infinity) < TIGHT)
    const wide = boxes.filter(({ left, right }) => right - left > 30)
    this.captionsBelow = wide.reduce((sum, box) => sum + isTight(box, 'below') - isTight(box, 'above'), 0) > 0
  }

  /** A name that someone gave the field goes before words that are far above it and do not mention it. */
  ofText(box: Area, name: string): string {
    const inside = this.lines.find(
      (line) =>
        overlapX(box, line) > 0.8 * (line.right - line.left) &&
        overlapY(box, line) > 0.7 * line.size &&
        /\p{L}{3}/u.test(line.text),
    )
    if (inside) return passageText(inside)
    const [left, above, below, right] = (['left', 'above', 'below', 'right'] as const).map((side) =>
      this.nearest(box, side),
    )
    if (
      this.isInGrid(box) &&
      above &&
      (!left || left.past || above.past || above.gap < 2 * TIGHT) &&
      !(left && !left.past && /:$/.test(left.line.text))
    ) {
      const isInBox = (line: Line): boolean =>
        this.boxes.some((other) => isLevel(other, box) && overlapX(other, line) > 10)
      const start = this.nearest(
        box,
        'left',
        (line) => /\p{L}/u.test(line.text) && !OPTION_WORDS.test(line.text) && !isInBox(line),
      )
      const row = start && passageText(start.line)
      return row
        ? `${row.replace(/:$/, '')}: ${passageText(above.line)}`
        : `${passageText(above.line)} (${above.past + 1})`
    }
    const isTall = box.bottom - box.top > 40
    const costs: [Found | undefined, (found: Found) => number][] = [
      [
        left,
        ({ gap, line }) =>
          (/[:?]$/.test(line.text) ? gap / 20 : 3 + gap / 6) +
          (isTall ? 10 : 0) +
          (/\p{L}/u.test(line.text) ? 0 : 30) +
          (this.isCaption(line, box) || OPTION_WORDS.test(line.text) ? 30 : 0),
      ],
      [
        above,
        ({ gap, line }) =>
          gap + (this.captionsBelow ? 12 : 2) + (line.left < box.left - 40 && !isTall ? 8 : 0),
      ],
      [below, ({ gap }) => (gap < TIGHT ? gap + (this.captionsBelow ? 2 : 14) : Infinity)],
      [right, ({ gap }) => (gap < 20 ? 25 + gap : Infinity)],
    ]
    const [best] = costs
      .flatMap(([found, cost]) =>
        found ? [{ found, cost: cost(found) + (found === left ? 70 : 40) * found.past }] : [],
      )
      .sort((a, b) => a.cost - b.cost)
    if (!best || best.cost > 130) return ''
    if (best.found !== above) return passageText(best.found.line)
    const text = this.withOpening(above.line)
    const isMentioned = name
      .toLowerCase()
      .split(' ')
      .some((word) => word.length > 2 && text.toLowerCase().includes(word))
    return name && above.gap > 2.5 * TIGHT && !isMentioned ? name : text
  }

  /** The words of a box to tick. They stand before it where a page has none after its boxes. */
  ofTick(box: Area): string {
    const [right, left, above] = (['right', 'left', 'above'] as const).map((side) => this.nearest(box, side))
    const isNear = (found: Found | undefined, most: number): found is Found =>
      !!found && !found.past && found.gap < most
    const endsRow =
      isNear(left, 15) &&
      OPTION_WORDS.test(left.line.text) &&
      !this.boxes.some((other) => (gapTo(left.line, other, 'left') ?? Infinity) < left.gap + 4)
    if (endsRow) return left.line.text
    if (isNear(right, 30)) return passageText(right.line)
    if (above && OPTION_WORDS.test(above.line.text)) return above.line.text
    const found = isNear(left, 400) ? left : above
    return found ? passageText(found.line) : ''
  }

  /** The question that several boxes answer: before the first on its line, or else above it. */
  ofSet(boxes: readonly Area[], labels: readonly string[]): string {
    const [first, second] = boxes
    if (!first) return ''
    const isOption = ({ text }: Line): boolean => labels.includes(text) || OPTION_WORDS.test(text)
    const isRow = !second || isLevel(first, second)
    const left = this.nearest(first, 'left', (line) => !isOption(line))
    const above = this.nearest({ ...first, right: first.right + 60 }, 'above', (line) => !isOption(line))
    const isBefore =
      left &&
      !left.past &&
      !this.isCaption(left.line, first) &&
      (isRow ? left.gap < 400 && left.line.text.length > 3 : /[:?]$/.test(left.line.text) && left.gap < 60)
    const found =
      isBefore && (left.gap < 60 || !above || above.gap > 2 * TIGHT || /[:?]$/.test(passageText(left.line)))
        ? left
        : above
    return found && found.gap < 400 ? passageText(found.line) : ''
  }

  /** A list above a box is read from the sentence that opens it. */
  private withOpening(last: Line): string {
    const texts = [passageText(last)]
    let line: Line | undefined = last.passage[0]
    while (line && /^\(?\w\) /.test(line.text) && texts.length < 12) {
      const found: Found | undefined = this.nearest(
        { ...line, top: line.top + 2 },
        'above',
        (one) => one !== line,
      )
      line = found && !found.past && found.gap < 25 ? found.line.passage[0] : undefined
      if (line) texts.unshift(passageText(line))
    }
    return texts.join(' ')
  }

  /** Whether the words have a box of their own: right under them, or one to tick before them. */
  private isCaption(line: Line, except: Area): boolean {
    return (
      !/[:?]$/.test(line.text) &&
      this.boxes.some(
        (box) =>
          box !== except &&
          box.right - box.left > 30 &&
          (gapTo(line, box, 'below') ?? Infinity) < 3 &&
          !isLevel(box, line) &&
          Math.abs(box.left - line.left) < 10 &&
          isLevel(box, except),
      )
    )
  }

  private isInGrid(box: Area): boolean {
    const isStacked = (other: Area): boolean =>
      other !== box &&
      Math.abs(other.left - box.left) < 3 &&
      Math.abs(other.right - box.right) < 3 &&
      overlapY(box, other) > -6
    return (
      this.boxes.some(isStacked) &&
      this.boxes.some((other) => other !== box && isLevel(box, other) && overlapX(box, other) > -30)
    )
  }

  private nearest(box: Area, side: Side, isWanted: (line: Line) => boolean = () => true): Found | undefined {
    let best: Omit<Found, 'past'> | undefined
    for (const line of this.lines) {
      const gap = gapTo(box, line, side)
      // Of two captions at one height, the first counts.
      if (
        gap !== undefined &&
        isWanted(line) &&
        (!best || gap < best.gap - 1 || (gap < best.gap + 1 && line.left < best.line.left))
      )
        best = { line, gap }
    }
    if (!best) return undefined
    const { line, gap } = best
    const isSideways = side === 'left' || side === 'right'
    const between = this.boxes.filter(
      (other) =>
        other !== box && (gapTo(box, other, side) ?? Infinity) < gap && (!isSideways || isLevel(other, line)),
    )
    return { line, gap, past: between.length }
  }
}
