import type { Page } from '@playwright/test'
import { addTodos, button, expect, field, saved, test, todoTitles, unsentText } from './support/test.ts'

const row = (page: Page, title: string) => page.locator('.todo-list li', { hasText: title })

test('every todo action is seen from another tab', async ({ open, person }) => {
  const browser = await person()
  const [a, b] = [await open('/', browser), await open('/', browser)]
  await expect(b.locator('.footer')).toHaveCount(0)
  await addTodos(a, '  One  ', '   ', 'Two', 'Three')
  await expect(b.locator('.todo-list li')).toHaveText(['One', 'Two', 'Three'])
  await row(a, 'One').locator('.toggle').check()
  await expect(row(b, 'One')).toHaveClass(/completed/)
  await expect(b.locator('.todo-count')).toHaveText('2 items left')
  await a.locator('.toggle-all').check()
  await expect(b.locator('.toggle-all')).toBeChecked()
  await b.locator('.toggle-all').uncheck()
  await expect(a.locator('.todo-list li.completed')).toHaveCount(0)

  await todoTitles(a).nth(1).dblclick()
  await expect(a.locator('li.editing .edit')).toHaveValue('Two')
  await a.locator('.edit').fill('  Second ')
  await a.keyboard.press('Enter')
  await todoTitles(a).nth(0).press('Enter')
  await a.locator('.edit').fill('First')
  await a.locator('.edit').blur()
  await todoTitles(a).nth(2).dblclick()
  await a.locator('.edit').fill('')
  await a.keyboard.press('Escape')
  await expect(todoTitles(a).nth(2)).toBeFocused()
  await expect(todoTitles(b)).toHaveText(['First', 'Second', 'Three'])
  await a.keyboard.press('Enter')
  await a.locator('.edit').fill(' ')
  await a.keyboard.press('Enter')
  await expect(todoTitles(b)).toHaveText(['First', 'Second'])

  await row(a, 'First').locator('.toggle').check()
  await expect(b.locator('.todo-count')).toHaveText('1 item left')
  await b.locator('.clear-completed').click()
  await expect(todoTitles(a)).toHaveText(['Second'])
  await a.locator('.destroy').click()
  await expect(todoTitles(b)).toHaveCount(0)
})

test('the filter survives a reload and the back button', async ({ open }) => {
  const page = await open()
  await addTodos(page, 'Open', 'Done')
  await row(page, 'Done').locator('.toggle').check()
  await page.getByRole('link', { name: 'Active' }).click()
  await page.getByRole('link', { name: 'Completed' }).click()
  await saved(page)
  await page.reload()
  await expect(page).toHaveURL(/\?filter=completed$/)
  await expect(todoTitles(page)).toHaveText(['Done'])
  await page.goBack()
  await expect(page.locator('.filters .selected')).toHaveText('Active')
  await expect(todoTitles(page)).toHaveText(['Open'])
})

test('an edit goes on while someone else renames, ticks, moves and deletes its todo', async ({
  open,
  server,
}) => {
  const page = await open('/?filter=active')
  const script = await server.script()
  const id = script.addTodo('Mine')
  script.addTodo('Other')
  await todoTitles(page).first().dblclick()
  await page.keyboard.type(' a')
  const disturbances = [
    () => script.updateTodo(id, { title: 'Theirs' }),
    () => script.dispatch({ type: 'todo.move', id, before: null }),
    () => script.updateTodo(id, { completed: true }),
    () => script.removeTodo(id),
  ]
  for (const [index, disturb] of disturbances.entries()) {
    disturb()
    script.setValues({ title: `${index}` })
    await expect(field(page, 'Title')).toHaveValue(`${index}`)
    await page.keyboard.type(`${index}`)
  }
  await page.keyboard.press('Enter')
  await expect.poll(() => script.state.todos.map(({ title }) => title)).toEqual(['Mine a0123', 'Other'])
})

test('Undo puts deleted and cleared todos back in their places @main', async ({ open }) => {
  const [a, b] = [await open(), await open()]
  await addTodos(a, '1', '2', '3', '4')
  for (const title of ['1', '3']) await row(a, title).locator('.toggle').check()
  await a.locator('.clear-completed').click()
  await expect(todoTitles(b)).toHaveText(['2', '4'])
  await button(a, 'Undo').click()
  await row(a, '2').locator('.destroy').click()
  await expect(todoTitles(b)).toHaveText(['1', '3', '4'])
  await button(a, 'Undo').click()
  await expect(todoTitles(b)).toHaveText(['1', '2', '3', '4'])
  await expect(b.locator('.todo-list .completed')).toHaveText(['1', '3'])
})

test('a change that the server refuses rolls back, with a message', async ({ open, server }) => {
  const page = await open()
  await addTodos(page, 'Doomed')
  await saved(page)
  await page.context().setOffline(true)
  await todoTitles(page).dblclick()
  await page.locator('.edit').fill('Renamed offline')
  await page.keyboard.press('Enter')
  await expect(todoTitles(page)).toHaveText(['Renamed offline'])
  const [{ id }] = await server.api('GET', '/rooms/open/todos')
  await server.api('DELETE', `/rooms/open/todos/${id}`)
  await page.context().setOffline(false)
  await expect(todoTitles(page)).toHaveCount(0)
  await expect(unsentText(page)).toContainText('Someone may have deleted it')
  await expect(unsentText(page).locator('pre')).toHaveText('Renamed offline')
})

test('a pasted list becomes todos, which reorder by keyboard and by pointer', async ({ open, person }) => {
  const a = await open('/', await person('A', { permissions: ['clipboard-read', 'clipboard-write'] }))
  const b = await open()
  await a.evaluate(() => navigator.clipboard.writeText('- [ ] One\r\n\r\n2. Two\r\n• Three\r\n'))
  await a.locator('.new-todo').press('ControlOrMeta+v')
  await expect(todoTitles(b)).toHaveText(['One', 'Two', 'Three'])
  await row(a, 'One').locator('.grip').press('ArrowDown')
  await a.keyboard.press('ArrowDown')
  await expect(todoTitles(b)).toHaveText(['Two', 'Three', 'One'])
  await row(a, 'One')
    .locator('.grip')
    .dragTo(row(a, 'Two'), { targetPosition: { x: 20, y: 3 } })
  await expect(todoTitles(b)).toHaveText(['One', 'Two', 'Three'])
})

test('a todo has an assignee, a due date and a field, and each side leads to the other', async ({
  open,
  person,
}) => {
  const a = await open('/', await person('Ann'))
  const b = await open('/', await person('Bo', { timezoneId: 'Pacific/Honolulu' }))
  await addTodos(a, 'Write it up', 'Unassigned')
  await button(row(a, 'Write it up'), 'Details').click()
  await field(a, 'Assignee').fill('bo')
  await field(a, 'Due date').fill('2099-03-01')
  await a.getByLabel('About the field').selectOption('Description')
  await button(a, 'Save').click()
  await b.getByRole('link', { name: 'Mine' }).click()
  await expect(b.locator('.todo-list li')).toHaveText([/Write it up.*bo.*Due 1 Mar 2099/])
  await button(row(b, 'Write it up'), 'Description').click()
  await expect(field(b, 'Description')).toBeFocused()
  await a.getByRole('link', { name: 'Completed' }).click()
  await a.locator('.field-todos button').click()
  await expect(todoTitles(a).first()).toBeFocused()
})

test('of thousands of todos only some are in the page, and the last can be reached', async ({
  open,
  server,
}) => {
  const room = await server.newRoom({
    todos: Array.from({ length: 5_000 }, (_, n) => ({ title: `Todo ${n}` })),
  })
  const page = await open(room.link('editor'))
  await expect(page.locator('.todo-count')).toHaveText('5000 items left')
  expect(await todoTitles(page).count()).toBeLessThan(100)
  await page.locator('.todoapp .main').evaluate((list) => list.scrollTo(0, list.scrollHeight))
  await row(page, 'Todo 4999').locator('.toggle').check()
  await expect(page.locator('.todo-count')).toHaveText('4999 items left')
})
