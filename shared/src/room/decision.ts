import type { RoomEvent } from '../model/event.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'
import { apply } from './apply.ts'
import type { RoomState } from './state.ts'

/** A command being decided: its events so far, and the state that they lead to. */
export class Decision {
  readonly events: RoomEvent[] = []

  constructor(
    public state: RoomState,
    readonly patterns: PatternEngine | undefined,
  ) {}

  emit(event: RoomEvent): void {
    this.events.push(event)
    this.state = apply(this.state, event)
  }
}

/** Equality of plain data, whatever the order of its keys. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b
  const entries = Object.entries(a)
  const others = new Map(Object.entries(b))
  return entries.length === others.size && entries.every(([key, value]) => isSame(value, others.get(key)))
}
