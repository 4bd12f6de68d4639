import type { Action } from '../model/event.ts'
import type { Frame } from '../model/frame.ts'
import type { Person } from '../model/person.ts'
import { moveFocus } from '../room/caret.ts'

/** The people whom the server has named, with their carets in the confirmed state. */
export class Roster {
  count = 0
  private readonly byId = new Map<string, Person>()

  get people(): Person[] {
    return [...this.byId.values()]
  }

  clear(): void {
    this.byId.clear()
    this.count = 0
  }

  follow({ events, writer }: Action): void {
    for (const event of events) {
      if (event.type !== 'text.changed') continue
      for (const person of this.byId.values()) {
        if (person.focus?.field !== event.field) continue
        this.byId.set(person.id, { ...person, focus: moveFocus(person.focus, event, person.id === writer) })
      }
    }
  }

  /** Says whether the frame had news of people. */
  update({ people, left, count }: Frame): boolean {
    for (const id of left ?? []) this.byId.delete(id)
    for (const person of people ?? []) this.byId.set(person.id, person)
    this.count = count ?? this.count
    return Boolean(people ?? left) || count !== undefined
  }
}
