import { treeOf } from '../model/form-tree.ts'
import { answerId } from '../model/ids.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'
import { answerSlot } from './decide-answers.ts'
import { Reading } from './reading.ts'
import { childrenOf, membersOf, pathOf, placesOf, walk } from './slots.ts'
import type { RoomState, Slot } from './state.ts'

/** How one field stands, as a page shows it. */
export interface Standing {
  isShown: boolean
  isAnswered: boolean
  isRequired: boolean
  /** The rules of what it holds are in force. */
  isOpen: boolean
  problem: string | undefined
}

/** Keeps every field's standing up to date, and works out again only what depends on a change. */
export class Tracker {
  readonly standings = new Map<string, Standing & { isDemanded: boolean }>()

  /** Starts over. It gives all ids that had or have a standing. */
  reset(state: RoomState, patterns?: PatternEngine): string[] {
    const ids = new Set(this.standings.keys())
    const reading = new Reading(state, patterns)
    this.standings.clear()
    for (const slot of walk(state)) {
      this.standings.set(slot.id, standingOf(reading, slot))
      ids.add(slot.id)
    }
    return [...ids]
  }

  /** `changed` are the slots that differ from the last state, whose form was the same. It gives the ids that stand otherwise now. */
  update(state: RoomState, changed: readonly string[], patterns?: PatternEngine): string[] {
    const reading = new Reading(state, patterns)
    const tree = treeOf(state.form)
    const moved = changed.filter((id) => !state.slots.get(id) && this.standings.delete(id))
    const edited = new Set(changed.flatMap((id) => answerSlot(state, id) ?? []))
    const waiting = new Set(edited)
    const read = new Set<string>()
    // A set is iterated to its end, however much is added meanwhile. Each slot needs one visit, since `reading` is of the new state.
    for (const slot of waiting) {
      const [old, now] = [this.standings.get(slot.id), standingOf(reading, slot)]
      const differs = (...names: (keyof typeof now)[]): boolean =>
        names.some((name) => old?.[name] !== now[name])
      if (differs('isShown', 'isAnswered', 'isRequired', 'isOpen', 'isDemanded', 'problem')) {
        this.standings.set(slot.id, now)
        moved.push(slot.id)
      }
      const next: Slot[][] = []
      if (differs('isShown', 'isOpen', 'isDemanded'))
        next.push(childrenOf(state, slot), membersOf(state, slot))
      if (edited.has(slot) || differs('isShown', 'isAnswered', 'isRequired')) {
        const isNews = differs('isShown', 'isAnswered', 'isRequired')
        next.push(pathOf(state, slot).filter(({ field }) => isNews || field.uniqueItems))
        for (const reader of tree.readersOf(slot.field.id)) {
          const own = slot.row === undefined ? undefined : state.slots.get(answerId(slot.row, reader.id))
          if (own) next.push([own])
          else if (!read.has(reader.id)) next.push(placesOf(state, reader.id))
          if (!own) read.add(reader.id)
        }
      }
      for (const one of next.flat()) waiting.add(one)
    }
    return moved
  }
}

function standingOf(reading: Reading, slot: Slot): Standing & { isDemanded: boolean } {
  return {
    isShown: reading.isShown(slot),
    isAnswered: reading.isAnswered(slot),
    isRequired: reading.isRequired(slot),
    isOpen: reading.isOpen(slot),
    isDemanded: reading.isDemanded(slot),
    problem: reading.problem(slot),
  }
}
