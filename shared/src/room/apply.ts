import type { RoomEvent } from '../model/event.ts'
import { isGiven, type Answer } from '../model/field.ts'
import type { Todo, TodoPatch } from '../model/todo.ts'
import type { Steps } from '../model/work/steps.ts'
import { insertBefore, moveBefore } from './list.ts'
import { answerLength, answerOf, textOf, type RoomState, type Slot, type StateParts } from './state.ts'
import { applyChange } from './text.ts'

function slotUpdate(state: RoomState, fieldId: string, slot: Slot | undefined): Partial<StateParts> {
  const growth = answerLength(slot?.answer) - answerLength(answerOf(state, fieldId))
  return { slots: state.slots.with(fieldId, slot), answersLength: state.answersLength + growth }
}

function answerUpdate(state: RoomState, fieldId: string, answer: Answer | null): Partial<StateParts> {
  const slot = state.slots.get(fieldId)
  return slotUpdate(state, fieldId, slot && { ...slot, answer: isGiven(answer) ? answer : undefined })
}

export function patchTodo(todo: Todo, patch: TodoPatch): Todo {
  const { title = todo.title, completed = todo.completed } = patch
  const { assignee = todo.assignee, due = todo.due, field = todo.field } = patch
  return {
    id: todo.id,
    title,
    completed,
    ...(assignee && { assignee }),
    ...(due && { due }),
    ...(field && { field }),
  }
}

function update(state: RoomState, event: RoomEvent): Partial<StateParts> {
  switch (event.type) {
    case 'text.changed':
      return answerUpdate(state, event.field, applyChange(textOf(state, event.field), event.change))
    case 'answer.set':
      return answerUpdate(state, event.field, event.answer)
    case 'option.picked': {
      const answer = answerOf(state, event.field)
      const others = Array.isArray(answer) ? answer.filter((option) => option !== event.option) : []
      return answerUpdate(state, event.field, event.picked ? [...others, event.option] : others)
    }
    case 'todos.added':
      return { todos: insertBefore(state.todos, event.todos, event.before) }
    case 'todos.updated': {
      const ids = new Set(event.ids)
      return { todos: state.todos.map((todo) => (ids.has(todo.id) ? patchTodo(todo, event.patch) : todo)) }
    }
    case 'todo.moved':
      return { todos: moveBefore(state.todos, event.id, event.before) }
    case 'todos.removed': {
      const ids = new Set(event.ids)
      return { todos: state.todos.filter(({ id }) => !ids.has(id)) }
    }
    case 'field.added': {
      const { field, generation } = event
      return {
        fields: state.fields.after(event),
        ...slotUpdate(state, field.id, { field, generation, answer: undefined }),
      }
    }
    case 'field.updated': {
      const { field, generation } = event
      const old = state.slots.get(field.id)
      const slot =
        generation === undefined ? old && { ...old, field } : { field, generation, answer: undefined }
      return { fields: state.fields.after(event), ...slotUpdate(state, field.id, slot) }
    }
    case 'field.moved':
      return { fields: state.fields.after(event) }
    case 'field.removed':
      return {
        fields: state.fields.after(event),
        ...slotUpdate(state, event.id, undefined),
      }
    case 'form.submitted':
      return { submitted: true }
    case 'form.reopened':
      return { submitted: false }
    case 'room.renamed':
      return { name: event.name }
  }
}

/** The state after one more event. An event has been decided already, so this cannot fail. */
export function apply(state: RoomState, event: RoomEvent): RoomState {
  return state.with({ ...update(state, event), seq: state.seq + 1 })
}

/** What applying an event costs, in the units of `Steps`. */
export function costOf(event: RoomEvent, state: RoomState): number {
  if (event.type === 'text.changed')
    return 10 + event.change.length + textOf(state, event.field).length / 1_000
  return event.type.startsWith('todo') ? 10 + state.todos.length / 5 : 20
}

export function* applySteps(start: RoomState, events: Iterable<RoomEvent>): Steps<RoomState> {
  let state = start
  for (const event of events) yield costOf(event, (state = apply(state, event)))
  return state
}
