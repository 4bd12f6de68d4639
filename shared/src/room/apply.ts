import type { RoomEvent } from '../model/event.ts'
import { isGiven, type Answer } from '../model/field.ts'
import type { Todo, TodoPatch } from '../model/todo.ts'
import { insertBefore, moveBefore } from './list.ts'
import { answerLength, answerOf, textOf, type RoomState, type Slot } from './state.ts'
import { applyChange } from './text.ts'

function slotUpdate(state: RoomState, fieldId: string, slot: Slot | undefined): Partial<RoomState> {
  const growth = answerLength(slot?.answer) - answerLength(answerOf(state, fieldId))
  return { slots: state.slots.with(fieldId, slot), answersLength: state.answersLength + growth }
}

function answerUpdate(state: RoomState, fieldId: string, answer: Answer | null): Partial<RoomState> {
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

function update(state: RoomState, event: RoomEvent): Partial<RoomState> {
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
      const { field, generation, before } = event
      const form = insertBefore(state.form, [field], before)
      return { form, ...slotUpdate(state, field.id, { field, generation, answer: undefined }) }
    }
    case 'field.updated': {
      const { field, generation } = event
      const old = state.slots.get(field.id)
      const slot =
        generation === undefined ? old && { ...old, field } : { field, generation, answer: undefined }
      const form = state.form.map((other) => (other.id === field.id ? field : other))
      return { form, ...slotUpdate(state, field.id, slot) }
    }
    case 'field.moved':
      return { form: moveBefore(state.form, event.id, event.before) }
    case 'field.removed':
      return {
        form: state.form.filter(({ id }) => id !== event.id),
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
  return { ...state, ...update(state, event), seq: state.seq + 1 }
}
