import { randomUuid, realPlatform } from '@cofill/shared/model/platform.ts'
import { oneLine } from '@cofill/shared/model/strings.ts'
import { todoFrom, type Todo, type TodoPatch } from '@cofill/shared/model/todo.ts'
import { patchTodo } from '@cofill/shared/room/apply.ts'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useToastsStore } from '../ui/toasts.ts'
import { useRoomStore } from './room.ts'

export const useTodosStore = defineStore('todos', () => {
  const room = useRoomStore()
  const toasts = useToastsStore()
  const active = computed(() => room.todos.filter(({ completed }) => !completed))

  const openByField = computed(() => {
    const byField = new Map<string, Todo[]>()
    for (const todo of active.value) {
      if (todo.field && !byField.get(todo.field)?.push(todo)) byField.set(todo.field, [todo])
    }
    return byField
  })

  function add(titles: string[]): boolean {
    return room.dispatch({
      type: 'todos.add',
      todos: titles.map((title) => todoFrom(randomUuid(realPlatform), { title })),
    })
  }

  /** Puts deleted todos back in front of another, without links to fields that have gone since. */
  function putBack(todos: Todo[], before: string | null): void {
    const present = new Set(room.todos.map(({ id }) => id))
    const missing = todos.filter(({ id }) => !present.has(id))
    const linked = missing.map((todo) =>
      !todo.field || room.slots.has(todo.field) ? todo : patchTodo(todo, { field: null }),
    )
    room.dispatch({ type: 'todos.add', todos: linked, before })
  }

  /** Makes a todo for each question or section, or hands over the one that it has. Gives the function that takes it back. */
  function assign(ids: readonly string[], assignee: string): (() => void) | undefined {
    const titleOf = (id: string): string => oneLine(room.labelOf(id) ?? id, 160)
    const taken = ids.flatMap(
      (id) => openByField.value.get(id)?.find(({ title }) => title === titleOf(id)) ?? [],
    )
    const has = new Set(taken.map(({ field }) => field))
    const todos = ids
      .filter((id) => !has.has(id))
      .map((field) => todoFrom(randomUuid(realPlatform), { title: titleOf(field), assignee, field }))
    if (todos.length && !room.dispatch({ type: 'todos.add', todos })) return undefined
    for (const { id } of taken) update(id, { assignee })
    const roomId = room.id
    return () => {
      if (room.id !== roomId) return
      room.dispatch({ type: 'todos.remove', ids: todos.map(({ id }) => id) })
      for (const todo of taken) update(todo.id, { assignee: todo.assignee ?? null })
    }
  }

  function update(id: string, patch: TodoPatch): void {
    room.dispatch({ type: 'todo.update', id, patch })
  }

  function move(id: string, before: string | null): void {
    room.dispatch({ type: 'todo.move', id, before })
  }

  function completeAll(completed: boolean): void {
    room.dispatch({ type: 'todos.complete', ids: room.todos.map(({ id }) => id), completed })
  }

  /** Deletes todos, and offers to put each back where it stood. */
  function remove(isDoomed: (todo: Todo) => boolean): void {
    const runs: { todos: Todo[]; before: string | null }[] = []
    for (const todo of room.todos) {
      const last = runs.at(-1)
      const open = last?.before === null ? last : undefined
      if (!isDoomed(todo)) {
        if (open) open.before = todo.id
      } else if (open) open.todos.push(todo)
      else runs.push({ todos: [todo], before: null })
    }
    const ids = runs.flatMap(({ todos }) => todos.map(({ id }) => id))
    if (!ids.length || !room.dispatch({ type: 'todos.remove', ids })) return
    const roomId = room.id
    const undo = (): void => {
      if (room.id === roomId) for (const { todos, before } of runs) putBack(todos, before)
    }
    toasts.show({
      message: ids.length === 1 ? 'Todo deleted.' : `${ids.length} todos deleted.`,
      action: { label: 'Undo', run: undo },
    })
  }

  return { active, openByField, add, assign, putBack, update, move, completeAll, remove }
})
