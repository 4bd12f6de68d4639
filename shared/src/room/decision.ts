import type { RoomEvent } from '../model/event.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'
import { apply, costOf } from './apply.ts'
import { newDiffBudget } from './diff.ts'
import type { RoomState } from './state.ts'

/** A command being decided: its events so far, and the state that they lead to. */
export class Decision {
  readonly events: RoomEvent[] = []
  /** All texts of one command share it. */
  readonly diffBudget = newDiffBudget()
  private cost = 0

  constructor(
    public state: RoomState,
    readonly patterns: PatternEngine | undefined,
  ) {}

  emit(event: RoomEvent): void {
    this.events.push(event)
    this.state = apply(this.state, event)
    this.spend(costOf(event, this.state))
  }

  spend(cost: number): void {
    this.cost += cost
  }

  /** The cost since it was last asked for. */
  spent(): number {
    const { cost } = this
    this.cost = 0
    return cost
  }
}

/** Equality of plain data, whatever the order of its keys. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b
  const entries = Object.entries(a)
  const others = new Map(Object.entries(b))
  return entries.length === others.size && entries.every(([key, value]) => isSame(value, others.get(key)))
}
