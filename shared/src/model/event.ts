import type { Change } from './change.ts'
import type { Answer, Field, OptionValue } from './field.ts'
import type { Todo, TodoPatch } from './todo.ts'

/**
 * What has happened in a room. Only `decide` makes events, so they need no schema of their own.
 * They are stored for good: an event type may be added, but never changed.
 */
export type RoomEvent =
  | { type: 'text.changed'; field: string; change: Change }
  | { type: 'answer.set'; field: string; answer: Answer | null }
  | { type: 'option.picked'; field: string; option: OptionValue; picked: boolean }
  | { type: 'todos.added'; todos: Todo[]; before: string | null }
  | { type: 'todos.updated'; ids: string[]; patch: TodoPatch }
  | { type: 'todo.moved'; id: string; before: string | null }
  | { type: 'todos.removed'; ids: string[] }
  | { type: 'field.added'; field: Field; before: string | null; generation: number }
  /** With a generation, the kind has changed and the answer starts empty. */
  | { type: 'field.updated'; field: Field; generation?: number }
  | { type: 'field.moved'; id: string; before: string | null }
  | { type: 'field.removed'; id: string }
  | { type: 'form.submitted' }
  | { type: 'form.reopened' }
  | { type: 'room.renamed'; name: string }

export type EventOf<Type extends RoomEvent['type']> = Extract<RoomEvent, { type: Type }>

/** The events of one accepted command. A command that came through a sync engine names its writer. */
export interface Action {
  events: RoomEvent[]
  writer?: string
  counter?: number
}

/** A place in a room's log. The commit id tells two histories apart that reached the same `seq`. */
export interface Head {
  seq: number
  commit: string
}

/** The field whose answer or definition an event changes, if any. */
export function fieldOfEvent(event: RoomEvent): string | undefined {
  switch (event.type) {
    case 'text.changed':
    case 'answer.set':
    case 'option.picked':
      return event.field
    case 'field.added':
    case 'field.updated':
      return event.field.id
    case 'field.moved':
    case 'field.removed':
      return event.id
    default:
      return undefined
  }
}
