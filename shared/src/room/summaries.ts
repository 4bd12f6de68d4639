import { isQuestion } from '../model/form-tree.ts'
import { takesAnswer } from '../model/kinds.ts'
import { approvalProblem } from './approvals.ts'
import { isSame } from './decision.ts'
import { pathOf } from './slots.ts'
import type { RoomState } from './state.ts'
import type { Standing } from './tracker.ts'

/** How a question stands, with all that it holds. */
export interface Summary {
  isShown: boolean
  isAnswered: boolean
  hasProblem: boolean
  /** It has something typed that is no answer yet. */
  hasUnread: boolean
  /** An answer that is given lacks the approval that the room asks for, or any. */
  lacksApproval: boolean
  /** Its answers that have approvals, lapsed ones, or a mark. */
  reviewed: readonly string[]
}

type Flag = 'problem' | 'unread' | 'unapproved' | 'reviewed'

/** Keeps each question's summary, at a cost that follows the change and not the question's size. */
export class Summaries {
  readonly byQuestion = new Map<string, Summary>()
  private readonly questionOf = new Map<string, string>()
  private readonly flagged: Record<Flag, Map<string, Set<string>>> = {
    problem: new Map(),
    unread: new Map(),
    unapproved: new Map(),
    reviewed: new Map(),
  }

  /** `ids` have a new slot or a new standing. It gives the summaries that have changed, and nothing for those that have gone. */
  update(
    state: RoomState,
    standings: ReadonlyMap<string, Standing>,
    ids: Iterable<string>,
  ): Map<string, Summary | undefined> {
    const touched = new Set<string>()
    const reviewMoved = new Set<string>()
    for (const id of ids) {
      const [slot, standing] = [state.slots.get(id), standings.get(id)]
      const old = this.questionOf.get(id)
      const question = slot && standing && pathOf(state, slot)[0]?.id
      const flags: Record<Flag, unknown> = {
        problem: standing?.problem,
        unread: standing?.isShown && slot?.unread,
        unapproved:
          slot &&
          standing?.isAnswered &&
          takesAnswer(slot.field.kind) &&
          !slot.field.isSwitch &&
          approvalProblem(slot, state.requireApproval),
        reviewed: standing?.isShown && (slot?.approvals ?? slot?.lapsed ?? slot?.mark),
      }
      for (const name of ['problem', 'unread', 'unapproved', 'reviewed'] as const) {
        const sets = this.flagged[name]
        const had = old !== undefined && sets.get(old)?.has(id) === true
        if (had === Boolean(flags[name]) && old === question) continue
        if (had) sets.get(old)?.delete(id)
        if (flags[name] && question !== undefined)
          sets.set(question, (sets.get(question) ?? new Set<string>()).add(id))
        if (name === 'reviewed' && (had || flags[name])) reviewMoved.add(old ?? '').add(question ?? '')
      }
      if (old !== undefined) touched.add(old)
      if (question === undefined) this.questionOf.delete(id)
      else {
        this.questionOf.set(id, question)
        touched.add(question)
      }
    }
    const changes = new Map<string, Summary | undefined>()
    for (const id of touched) {
      const [slot, standing, old] = [state.slots.get(id), standings.get(id), this.byQuestion.get(id)]
      const has = (name: Flag): boolean => Boolean(this.flagged[name].get(id)?.size)
      const summary =
        slot && standing && isQuestion(slot.field)
          ? {
              isShown: standing.isShown,
              isAnswered: standing.isAnswered,
              hasProblem: has('problem'),
              hasUnread: has('unread'),
              lacksApproval: has('unapproved'),
              reviewed:
                old && !reviewMoved.has(id) ? old.reviewed : [...(this.flagged.reviewed.get(id) ?? [])],
            }
          : undefined
      if (
        !reviewMoved.has(id) &&
        isSame(summary && { ...summary, reviewed: 0 }, old && { ...old, reviewed: 0 })
      )
        continue
      changes.set(id, summary)
      if (summary) this.byQuestion.set(id, summary)
      else this.byQuestion.delete(id)
    }
    return changes
  }
}
