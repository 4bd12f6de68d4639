import { ASIDE_WORDS, EXAMPLE_WORDS } from '../guess/words.ts'
import { planSheet } from './plan-sheet.ts'
import {
  CERTAINTY,
  questionsOf,
  type ColumnRole,
  type Corrections,
  type SheetCorrections,
  type SheetPlan,
} from './plan.ts'
import type { Sheet } from './sheet.ts'
import { shareOf, SheetView } from './view.ts'

export interface PlannedSheet extends SheetPlan {
  sheet: Sheet
  isOn: boolean
  /** Why a sheet is off. */
  reason?: string
}

function bestOf(plan: SheetPlan): number {
  return questionsOf(plan).reduce((best, { certainty }) => Math.max(best, certainty), -1)
}

/** What speaks against a sheet, whatever the others hold. */
function ownReason({ sheet, usesLocks, hasLookups }: SheetView, plan: SheetPlan): string | undefined {
  const { name = '' } = sheet
  const isSetUp = bestOf(plan) === CERTAINTY.setUp
  if (sheet.isHidden) return 'it is hidden'
  if (bestOf(plan) < 0) return 'no questions were found on it'
  if (sheet.isProtected && !usesLocks) return 'all of its cells are locked'
  if (EXAMPLE_WORDS.test(name)) return 'it seems to hold examples'
  // Instructions often ask who is answering.
  const isPartOfForm = isSetUp && !hasLookups && (questionsOf(plan).length > 100 || /instru/i.test(name))
  if (ASIDE_WORDS.test(name) && !isPartOfForm) return 'it seems to be an aid to the form'
  return hasLookups && !isSetUp ? 'it holds the lists of drop-downs' : undefined
}

/** Guesses a workbook again and again, as a person corrects it. A sheet whose corrections stay is guessed once. */
export class WorkbookPlanner {
  private readonly known = new Map<Sheet, { view: SheetView; said: string; plan: SheetPlan }>()

  constructor(private readonly sheets: readonly Sheet[]) {}

  plan(corrections: Corrections): PlannedSheet[] {
    const plans = this.sheets.map((sheet, index) => this.planOf(sheet, corrections[index]))
    const own = plans.map(({ view, plan }) => ownReason(view, plan))
    const kept = plans.filter((_, index) => !own[index]).map(({ plan }) => plan)
    const best = Math.max(-1, ...kept.map(bestOf))
    const setUp = new Set(
      kept
        .flatMap(questionsOf)
        .flatMap(({ certainty, wording }) => (certainty === CERTAINTY.setUp ? wording : [])),
    )
    return plans.map(({ view: { sheet }, plan }, index) => {
      let reason = own[index]
      if (best > CERTAINTY.wording && bestOf(plan) === CERTAINTY.wording)
        reason ??= 'it has no place for answers'
      if (
        bestOf(plan) < CERTAINTY.setUp &&
        shareOf(questionsOf(plan), ({ wording, boxes }) => boxes.length === 1 && setUp.has(wording)) > 0.8
      )
        reason ??= 'its questions are answered on another sheet'
      // A doubtful sheet is better than none.
      if (!kept.length && !sheet.isHidden && bestOf(plan) >= 0) reason = undefined
      const isOn = corrections[index]?.isOn ?? !reason
      return { ...plan, sheet, isOn, reason: isOn ? undefined : (reason ?? 'it was switched off') }
    })
  }

  private planOf(
    sheet: Sheet,
    { isOn, ...corrections }: SheetCorrections = {},
  ): { view: SheetView; plan: SheetPlan } {
    const isSkipped = sheet.isHidden && !isOn
    const said = JSON.stringify([isSkipped, corrections])
    let known = this.known.get(sheet)
    if (known?.said !== said) {
      const view = known?.view ?? new SheetView(sheet)
      const plan = isSkipped
        ? { items: [], headerRows: [], roles: new Map<number, ColumnRole>(), warnings: [] }
        : planSheet(view, corrections)
      this.known.set(sheet, (known = { view, said, plan }))
    }
    return known
  }
}
