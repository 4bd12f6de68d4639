import type { Page } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { button, expect, field, saved, select, status, test, unsentText } from './support/test.ts'

test.use({ serviceWorkers: 'allow' })

const cell = (page: Page, row: number, label: string) =>
  page.getByRole('row', { name: `Row ${row}`, exact: true }).getByLabel(label, { exact: true })

test('two people work in one table, and whoever was typing in a removed row gets the text back @main', async ({
  open,
  person,
  server,
}) => {
  const room = await server.newRoom({
    template: 'incident-timeline',
    data: { timeline: [{ event: 'First' }, { event: 'Second' }] },
  })
  const [a, b] = [
    await open(room.link('editor'), await person('Ann')),
    await open(room.link('editor'), await person('Bo')),
  ]
  await select(cell(a, 2, 'What happened then'), 6)
  await a.keyboard.type(' and')
  await button(b, 'Duplicate row 1').click()
  await b.getByRole('button', { name: /^Move row 3, by/ }).press('ArrowUp')
  await expect(cell(a, 2, 'What happened then')).toHaveValue('Second and')
  await expect(a.getByRole('row')).toHaveCount(4)
  await a.keyboard.type(' more')
  await expect(cell(b, 2, 'What happened then')).toHaveValue('Second and more')
  await expect(b.getByRole('row', { name: 'Row 2', exact: true })).toContainText('Ann')

  await a.context().setOffline(true)
  await a.keyboard.type(' offline')
  await button(b, 'Remove row 2').click()
  await saved(b)
  await a.context().setOffline(false)
  await expect(unsentText(a)).toContainText(/Timeline › Row 2 › What happened then.*Second and more offline/s)
  await button(b, 'Undo').click()
  await expect(cell(a, 2, 'What happened then')).toHaveValue('Second and more')
})

test('a picture is attached, shown to a viewer, and not lost in silence with no network', async ({
  open,
  server,
}) => {
  const room = await server.newRoom({ template: 'incident-timeline' })
  const [page, viewer] = [await open(room.link('editor')), await open(room.link('viewer'))]
  const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 20, height: 20 } })
  const input = field(page, 'Screenshots and logs')
  await expect(input).toBeAttached()
  await page.context().setOffline(true)
  await expect(status(page)).toHaveText(/Offline/)
  await input.setInputFiles({ name: 'shot.png', mimeType: 'image/png', buffer })
  await expect(page.getByRole('alert')).toContainText('no network')
  await page.context().setOffline(false)
  await saved(page)
  await button(page, 'Try again').click()
  await expect(viewer.locator('.files img')).toHaveJSProperty('naturalWidth', 20)
  const [download] = await Promise.all([viewer.waitForEvent('download'), button(viewer, 'shot.png').click()])
  expect(readFileSync(await download.path())).toEqual(buffer)
})
