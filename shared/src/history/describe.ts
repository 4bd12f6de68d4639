import type { EventOf, ReviewEvent } from '../model/event.ts'
import type { HistoryEntry } from '../model/history.ts'
import type { Todo } from '../model/todo.ts'
import { labelOf } from '../room/slots.ts'
import { answerOf, type RoomState } from '../room/state.ts'
import { counted } from '../rules/validate.ts'
import type { Step } from './replay.ts'

export type Description = Pick<HistoryEntry, 'kind' | 'summary' | 'field' | 'answerId' | 'before' | 'after'>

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

/** A box is named with its question, and with its row. */
function labelIn(state: RoomState, id: string): string | undefined {
  const slot = state.slots.get(id)
  return slot && (slot.field.parent === undefined ? slot.field.label : labelOf(state, slot))
}

function aboutReview(event: ReviewEvent, before: RoomState): Description {
  const on = (id: string | undefined): string => `“${labelIn(before, id ?? '') ?? 'a removed answer'}”`
  const all = (ids: string[]): string => (ids.length === 1 ? on(ids[0]) : counted(ids.length, 'answer'))
  const said = (summary: string, texts?: Pick<Description, 'before' | 'after'>): Description => ({
    kind: 'review',
    summary,
    ...texts,
  })
  const comment = 'id' in event ? before.comments.find(({ id }) => id === event.id) : undefined
  switch (event.type) {
    case 'comment.added':
      return said(`commented on ${on(event.comment.field)}`, { after: event.comment.text })
    case 'comment.resolved':
      return said(`${event.resolved ? 'resolved' : 'reopened'} a thread on ${on(comment?.field)}`)
    case 'comment.removed':
      return said(`deleted a comment on ${on(comment?.field)}`, { before: comment?.text })
    case 'answers.approved':
      return said(`approved ${all(event.fields)}`)
    case 'approvals.withdrawn':
      return said(`withdrew the approval of ${all(event.fields)}`)
    case 'answers.marked':
      return said(
        `marked ${all(event.fields)} as ${event.mark === 'reused' ? 'reused' : 'written by an assistant'}`,
      )
  }
}

/** An event in words, for the history. */
export function describe({ event, before, after }: Step): Description {
  const about = (id: string, kind: 'answer' | 'field', verb: string): Description => {
    const { field, row } = after.slots.get(id) ?? before.slots.get(id) ?? {}
    const answers = { before: answerOf(before, id), after: answerOf(after, id) }
    return {
      kind,
      summary: `${verb} “${labelIn(after, id) ?? labelIn(before, id)}”`,
      field,
      ...(row && { answerId: id }),
      ...(answers.before !== answers.after && answers),
    }
  }
  switch (event.type) {
    case 'text.changed':
    case 'answer.set':
    case 'option.picked':
      return about(event.field, 'answer', 'changed')
    case 'rows.added':
    case 'rows.moved':
    case 'rows.removed': {
      const rows = event.rows.length === 1 ? 'a row' : `${event.rows.length} rows`
      const verb = {
        'rows.added': `added ${rows} to`,
        'rows.moved': `moved ${rows} in`,
        'rows.removed': `removed ${rows} from`,
      }
      return {
        ...about(event.list, 'field', verb[event.type]),
        kind: 'rows',
        before: undefined,
        after: undefined,
      }
    }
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
    case 'approval.required':
      return {
        kind: 'room',
        summary: event.by ? 'required approval before submitting' : 'stopped requiring approval',
      }
    default:
      return aboutReview(event, before)
  }
}
