import { pickFile } from './support/files.ts'
import {
  addTodos,
  button,
  expect,
  field,
  people,
  saved,
  status,
  stored,
  storedOutboxes,
  test,
  todoTitles,
  unsentText,
} from './support/test.ts'

test('one click makes a private room, whose address holds no key @main', async ({ open, person }) => {
  const page = await open()
  await expect(page.getByText('Anyone who can reach this server')).toBeVisible()
  await button(page, 'New room').click()
  await expect(page).toHaveURL(/\/r\/\w+$/)
  await expect(page.getByText('Keep your owner link.')).toBeVisible()
  await button(page, 'I have kept it').click()
  await button(page, 'Room settings and export').click()
  await field(page, 'Room name').fill('Launch')
  await button(page, 'Rename').click()
  await saved(page)

  const stranger = await (await person()).newPage()
  await stranger.goto(page.url())
  await expect(stranger.getByRole('heading', { level: 1 })).toHaveText('You need a link to open this room')
  await page.getByRole('link', { name: 'all rooms' }).click()
  await page.getByRole('link', { name: 'Launch' }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Launch')
  await expect(page.getByText('Keep your owner link.')).toHaveCount(0)
})

test('a link made in the Share dialog works until it is revoked, and unsent text outlives it @main', async ({
  open,
  person,
  server,
}) => {
  const room = await server.newRoom({ values: { title: 'Secret' } })
  const owner = await open(room.link('owner'))
  await button(owner, 'Share').click()
  await field(owner, 'Label').fill('Vendor')
  await button(owner, 'Make link').click()
  const guest = await (await person()).newPage()
  let isMute = false
  await guest.routeWebSocket(/socket\.io/, (socket) => {
    const line = socket.connectToServer()
    socket.onMessage((message) => isMute || line.send(message))
  })
  await guest.goto(await field(owner, 'New link').inputValue())
  await saved(guest)
  expect(guest.url()).not.toContain('key')
  isMute = true
  await field(guest, 'Description').fill('Never arrived')

  const links = owner.getByRole('list', { name: 'Links' }).getByRole('listitem')
  await expect(button(links.filter({ hasText: 'Owner link' }), 'Revoke')).toBeDisabled()
  await button(links.filter({ hasText: 'Vendor' }), 'Revoke').click()
  await button(owner, 'Revoke link').click()
  await expect(links).toHaveCount(3)
  await expect(guest.getByRole('heading', { level: 1 })).toHaveText('Your link was revoked')
  await expect.poll(() => storedOutboxes(guest)).toEqual([])
  await guest.reload()
  await expect(unsentText(guest).locator('pre')).toHaveText('Never arrived')
  expect(await guest.content()).not.toContain('Secret')
})

test('a viewer’s page is read-only and live, and trying it does not cost an owner their key', async ({
  open,
  server,
}) => {
  const room = await server.newRoom()
  const owner = await open(room.link('owner'))
  const viewer = await open(room.link('viewer'), owner.context())
  await field(owner, 'Title').fill('Live')
  await addTodos(owner, 'Seen')
  await expect(todoTitles(viewer)).toHaveText(['Seen'])
  await expect(field(viewer, 'Title')).toHaveValue('Live')
  await expect(field(viewer, 'Title')).not.toBeEditable()
  await expect(viewer.locator('.toggle')).toBeDisabled()
  await expect(viewer.locator('.new-todo, .destroy').or(button(viewer, 'History'))).toHaveCount(0)
  await expect(people(await open())).toHaveCount(1)
  await viewer.goto(`/r/${room.id}`)
  await expect(button(viewer, 'Share')).toBeVisible()
  await owner.goto(room.link('viewer'))
  await button(owner, 'Switch to owner').click()
  await expect(field(owner, 'Title')).toBeEditable()
})

test('deleting a room tells everyone in it, and drops their copies', async ({ open, server }) => {
  const room = await server.newRoom()
  const [owner, editor] = [await open(room.link('owner')), await open(room.link('editor'))]
  await button(owner, 'Room settings and export').click()
  await button(owner, 'Delete room').click()
  await button(owner, 'Delete').click()
  for (const page of [owner, editor]) {
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('This room was deleted')
    await expect.poll(() => storedOutboxes(page)).toEqual([])
  }
})

test('a server on the wrong folder drops nothing, and the room comes back with it', async ({ open, server }, {
  outputDir,
}) => {
  const room = await server.newRoom()
  const page = await open(room.link('editor'))
  await server.stop()
  await field(page, 'Title').fill('Waiting')
  await stored(page)
  await server.start([], { data: outputDir })
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('This room was not found')
  await page.reload()
  await expect(unsentText(page).locator('pre')).toHaveText('Waiting')
  await expect(status(page)).toHaveText(/^(Not saved|Offline) · 1 change waiting/)
  await server.stop()
  await server.start()
  await saved(page)
  expect((await room.api('GET')).values).toEqual({ title: 'Waiting' })
})

test('with --no-open-room, / is the start page', async ({ person, server }) => {
  await server.stop()
  await server.start(['--no-open-room'])
  const page = await (await person()).newPage()
  await page.goto('/')
  await page.getByRole('button', { name: /^Meeting notes/ }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Meeting notes')
})

test('an export imports from the start page, and an empty file gets a message', async ({
  person,
  server,
}) => {
  const exported = await (await server.newRoom({ values: { title: 'Café' } })).api('GET', '/export')
  const page = await (await person()).newPage()
  await page.goto('/rooms')
  await pickFile(page, 'room.json', '')
  await expect(page.getByRole('alert')).toHaveText('room.json: The file is empty.')
  await pickFile(page, 'room.json', JSON.stringify(exported))
  await button(page, 'Create room').click()
  await expect(field(page, 'Title')).toHaveValue('Café')
})

test('Swagger UI works with no other host', async ({ person, server }) => {
  const page = await (await person()).newPage()
  const hosts = new Set<string>()
  page.on(
    'request',
    (request) => request.url().startsWith('http') && hosts.add(new URL(request.url()).origin),
  )
  await page.goto('/api/docs')
  await expect(page.getByText('Make a private room')).toBeVisible()
  expect([...hosts]).toEqual([server.url])
})
