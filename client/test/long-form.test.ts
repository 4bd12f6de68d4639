import type { Field } from '@cofill/shared/model/field.ts'
import { randomUuid, realPlatform } from '@cofill/shared/model/platform.ts'
import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import RoomView from '../src/pages/room/RoomView.vue'
import { usePeopleStore } from '../src/stores/people.ts'
import { useToastsStore } from '../src/ui/toasts.ts'
import { mountInRoom } from './room.ts'

const yesNo = [{ value: 'Yes' }, { value: 'No' }]
const form: Field[] = [
  { id: 'part', kind: 'section', label: 'Part' },
  ...Array.from({ length: 15 }, (_, n): Field => ({
    id: `q${n}`,
    kind: 'choice',
    label: n === 3 ? 'Größe des Cafés' : `Question ${n}`,
    options: yesNo,
  })),
  { id: 'rest', kind: 'section', label: 'Rest' },
  { id: 'mail', kind: 'email', label: 'Mail' },
]

async function longForm() {
  const page = await mountInRoom(RoomView, { form })
  const listed = () => page.wrapper.findAll('.question').map((one) => one.attributes('data-answer'))
  const press = async (key: string) => {
    document.activeElement?.dispatchEvent(
      new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
    )
    await flushPromises()
  }
  return { ...page, listed, press }
}

test('a search is blind to case and accents, finds answers too, and is kept in the address', async () => {
  const { control, listed, fromOther, router } = await longForm()
  await (await control('Search questions')).setValue('CAFE grosse')
  expect(listed()).toEqual(['q3'])
  await fromOther({ type: 'answers.set', values: { mail: 'große@café' } })
  expect([listed(), router.currentRoute.value.query]).toEqual([['q3', 'mail'], { search: 'CAFE grosse' }])
  await router.push({ query: { show: 'invalid' } })
  await flushPromises()
  expect(listed()).toEqual(['mail'])
})

test('a question that stops matching stays while one is in it', async () => {
  const { button, listed, press, data } = await longForm()
  await (await button('Unanswered 16')).trigger('click')
  await press('j')
  await press('2')
  expect([data(), listed()[0], (await button('Unanswered 15')).text()]).toEqual([
    { q0: 'No' },
    'q0',
    'Unanswered 15',
  ])
  await press('n')
  await expect.poll(() => listed()[0]).toBe('q1')
})

test('several questions get one answer, and undo spares what a colleague changed since', async () => {
  const { wrapper, button, control, press, data, engine } = await longForm()
  for (const key of 'jxjxjx') await press(key)
  await (await control('Answer for all')).setValue('No')
  await wrapper.get('[aria-label="Selected questions"] form').trigger('submit')
  expect(data()).toEqual({ q0: 'No', q1: 'No', q2: 'No' })
  engine.dispatch({ type: 'answers.set', values: { q1: 'Yes' } })
  useToastsStore().toasts.at(-1)?.action?.run()
  expect([data(), (await button('Select all 16')).exists()]).toEqual([{ q1: 'Yes' }, true])
})

test('an assigned section is a todo that shows how far it is, and “Mine” has it with the questions that name me', async () => {
  const { wrapper, button, listed, fromOther, engine } = await longForm()
  await wrapper.get('#field-rest [data-key=a]').trigger('click')
  await (await button(`${usePeopleStore().you.name} (you)`)).trigger('click')
  expect([engine.view.todos[0]?.field, wrapper.get('.todo-list .meta').text()]).toEqual([
    'rest',
    expect.stringContaining('0 of 1 answered'),
  ])
  await fromOther({
    type: 'comment.add',
    id: randomUuid(realPlatform),
    field: 'q5',
    text: `Ask @${usePeopleStore().you.name.toUpperCase()}.`,
  })
  await (await button('Mine 2')).trigger('click')
  expect(listed()).toEqual(['q5', 'mail'])
})

test('a form of two fields has no search, no outline and no progress', async () => {
  const { wrapper } = await mountInRoom(RoomView)
  expect(wrapper.findAll('[type=search], nav, .progress')).toEqual([])
})

test('the outline leads to the end of the form, where it is approved and submitted', async () => {
  const { wrapper } = await longForm()
  await wrapper.get('nav[aria-label=Outline] a').trigger('click')
  await expect.poll(() => document.activeElement?.getAttribute('data-answer')).toBe('mail')
})
