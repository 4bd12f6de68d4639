import type { EventOf } from '../model/event.ts'
import type { Field } from '../model/field.ts'
import { numberedLabel } from '../model/form-tree.ts'
import type { HistoryEntry } from '../model/history.ts'
import type { Todo } from '../model/todo.ts'
import { answerOf, type RoomState } from '../room/state.ts'
import type { Step } from './replay.ts'

export type Description = Pick<HistoryEntry, 'kind' | 'summary' | 'field' | 'before' | 'after'>

function todosIn(state: RoomState, ids: string[]): Todo[] {
  const wanted = new Set(ids)
  return state.todos.filter(({ id }) => wanted.has(id))
}

function aboutTodos(verb: string, todos: Todo[]): Description {
  const [first] = todos
  return {
    kind: 'todo',
    summary:
      first && todos.length === 1 ? `${verb} the todo “${first.title}”` : `${verb} ${todos.length} todos`,
  }
}

function aboutTodoUpdate({ ids, patch }: EventOf<'todos.updated'>, before: RoomState): Description {
  const todos = todosIn(before, ids)
  const old = todos[0]
  if (patch.title !== undefined && patch.title !== old?.title) {
    return { kind: 'todo', summary: 'renamed a todo', before: old?.title, after: patch.title }
  }
  if (patch.completed === undefined || patch.completed === old?.completed)
    return aboutTodos('changed the details of', todos)
  return aboutTodos(patch.completed ? 'ticked' : 'unticked', todos)
}

/** A box is named with its question. */
function labelIn(state: RoomState, field: Field): string {
  const parent = field.parent === undefined ? undefined : state.slots.get(field.parent)?.field
  return parent ? `${numberedLabel(parent)} › ${field.label}` : field.label
}

/** An event in words, for the history. */
export function describe({ event, before, after }: Step): Description {
  const about = (id: string, kind: 'answer' | 'field', verb: string): Description => {
    const field = (after.slots.get(id) ?? before.slots.get(id))?.field
    const answers = { before: answerOf(before, id), after: answerOf(after, id) }
    return {
      kind,
      summary: `${verb} “${field && labelIn(after.slots.get(id) ? after : before, field)}”`,
      field,
      ...(answers.before !== answers.after && answers),
    }
  }
  switch (event.type) {
    case 'text.changed':
    case 'answer.set':
    case 'option.picked':
      return about(event.field, 'answer', 'changed')
    case 'field.added':
      return about(event.field.id, 'field', 'added the field')
    case 'field.updated':
      return about(
        event.field.id,
        'field',
        event.generation === undefined ? 'edited the field' : 'changed the kind of',
      )
    case 'field.moved':
      return about(event.id, 'field', 'moved the field')
    case 'field.removed':
      return about(event.id, 'field', 'removed the field')
    case 'todos.added':
      return aboutTodos('added', event.todos)
    case 'todos.updated':
      return aboutTodoUpdate(event, before)
    case 'todo.moved':
      return aboutTodos('moved', todosIn(before, [event.id]))
    case 'todos.removed':
      return aboutTodos('deleted', todosIn(before, event.ids))
    case 'form.submitted':
      return { kind: 'room', summary: 'submitted the form' }
    case 'form.reopened':
      return { kind: 'room', summary: 'reopened the form' }
    case 'room.renamed':
      return { kind: 'room', summary: 'renamed the room', before: before.name, after: event.name }
  }
}
