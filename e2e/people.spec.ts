import { button, expect, field, people, saved, status, test } from './support/test.ts'

test('people come and go, one entry a tab, and keep their name and colour', async ({ open, person }) => {
  const a = await open('/', await person('Ann'))
  await expect(people(a)).toHaveText(['Ann (you)'])
  const browser = await person()
  const [b, secondTab] = [await open('/', browser), await open('/', browser)]
  await expect(people(a)).toHaveCount(3)
  await button(b, '3 people').click()
  await field(b, 'Your name').fill('Bo')
  await b.getByRole('radio', { name: 'Teal' }).check()
  await expect(people(a)).toHaveText(['Ann (you)', 'Bo', 'Bo'])
  await secondTab.close()
  await b.reload()
  await saved(b)
  await expect(people(a)).toHaveText(['Ann (you)', 'Bo'])
  await expect(people(a).last().locator('.avatar')).toHaveCSS('background-color', 'rgb(10, 118, 110)')
})

test('five reloads leave one entry, and a cut network none', async ({ open }) => {
  const [a, b] = [await open(), await open()]
  for (let reloads = 0; reloads < 5; reloads++) {
    await b.reload()
    await saved(b)
  }
  await expect(people(a)).toHaveCount(2)
  await b.context().setOffline(true)
  await expect(status(b)).toHaveText(/^Offline/)
  await expect(people(b)).toHaveCount(1)
  await expect(people(a)).toHaveCount(1, { timeout: 40_000 })
})

test('a crowd folds into a count, and moves nothing', async ({ open, server }) => {
  const page = await open()
  const before = await field(page, 'Description').boundingBox()
  for (let n = 0; n < 29; n++) (await server.script({ name: `Person ${n}` })).setFocus({ field: 'title' })
  await expect(button(page, '30 people')).toBeVisible()
  await expect(page.getByText('+27')).toBeVisible()
  await expect(people(page)).toHaveCount(10)
  expect(await field(page, 'Description').boundingBox()).toEqual(before)
})
