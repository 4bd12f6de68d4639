import { failure } from '@cofill/shared/model/errors.ts'
import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import TodoPanel from '../src/todos/TodoPanel.vue'
import { mountInRoom } from './room.ts'

const ID = '00000000-0000-4000-8000-000000000001'

async function withOneTodo(options?: Parameters<typeof mountInRoom>[1]) {
  const room = await mountInRoom(TodoPanel, options)
  await room.fromOther({ type: 'todos.add', todos: [{ id: ID, title: 'First', completed: false }] })
  const { wrapper } = room
  return {
    ...room,
    titles: () => wrapper.findAll('.todo-list label').map((label) => label.text()),
    async enter(selector: string, text: string, key = 'Enter') {
      await wrapper.get(selector).setValue(text)
      await wrapper.get(selector).trigger('keydown', { key })
      await flushPromises()
    },
  }
}

test('a new todo shows at once, trimmed, and a blank one is not added', async () => {
  const { wrapper, titles, enter } = await withOneTodo()
  await enter('.new-todo', '   ')
  expect(wrapper.get('.todo-count').text()).toBe('1 item left')
  await enter('.new-todo', '  Second ')
  expect(titles()).toEqual(['First', 'Second'])
  expect(wrapper.get('.todo-count').text()).toBe('2 items left')
})

test('a todo that the server refuses is rolled back', async () => {
  const { engine, titles, enter, receive } = await withOneTodo()
  await enter('.new-todo', 'Second')
  expect(titles()).toHaveLength(2)
  const refusals = [{ counter: 1, failure: failure('limit_exceeded', 'Too many.') }]
  await receive({ type: 'progress', seq: engine.confirmed.seq, counter: 1, refusals })
  expect(titles()).toEqual(['First'])
})

test.each([
  ['Enter saves an edit', ' New ', 'Enter', ['New']],
  ['Escape brings an emptied title back', '', 'Escape', ['First']],
  ['Enter on an empty title deletes', '', 'Enter', []],
])('%s', async (_name, text, key, expected) => {
  const { wrapper, titles, enter } = await withOneTodo()
  await wrapper.get('.todo-list label').trigger('dblclick')
  await enter('.edit', text, key)
  expect(titles()).toEqual(expected)
  expect(wrapper.find('.editing').exists()).toBe(false)
})

test('someone else’s rename does not reach into an edit', async () => {
  const { wrapper, fromOther } = await withOneTodo()
  await wrapper.get('.todo-list label').trigger('dblclick')
  await wrapper.get('.edit').setValue('Mine')
  await fromOther({ type: 'todo.update', id: ID, patch: { title: 'Theirs' } })
  expect(wrapper.get<HTMLInputElement>('.edit').element.value).toBe('Mine')
})

test('a viewer sees the todos, and nothing that changes them', async () => {
  const { wrapper, titles } = await withOneTodo({ role: 'viewer' })
  expect(titles()).toEqual(['First'])
  expect(wrapper.findAll('.new-todo, .destroy, .toggle-all, .toggle:enabled')).toEqual([])
})
