import { once } from 'node:events'
import { connect, createServer, type AddressInfo } from 'node:net'
import { setTimeout as delay } from 'node:timers/promises'
import { expect, field, saved, storedOutboxes, test } from './support/test.ts'

test('an entry that is damaged, or from a newer page, costs no other key', async ({ open, server }) => {
  const [first, second] = [await server.newRoom(), await server.newRoom()]
  const page = await open(`/r/${first.id}#key=${first.keys.owner}`)
  await page.evaluate(() => {
    const [room] = JSON.parse(localStorage['cofill:rooms'])
    room.keys.push({ key: 'other', role: 'auditor' }, 7)
    localStorage['cofill:rooms'] = JSON.stringify([{ from: 'the future' }, { ...room, openedAt: 'x' }])
  })
  for (const path of [`/r/${second.id}#key=${second.keys.owner}`, `/r/${first.id}`]) {
    await page.goto(path)
    await saved(page)
  }
  expect(await page.evaluate(() => localStorage['cofill:rooms'])).toContain('the future')
})

test('one slow opening does not switch storage off, and the page asks to keep it', async ({
  open,
  person,
  server,
}) => {
  const context = await person()
  await context.addInitScript(() => {
    if (!isSecureContext) return
    navigator.storage.persist = async () => Boolean((document.documentElement.dataset.asked = 'yes'))
    const { addEventListener } = IDBOpenDBRequest.prototype
    const released = new Promise((release) => Object.assign(window, { release }))
    IDBOpenDBRequest.prototype.addEventListener = function (type: string, listener: EventListener) {
      addEventListener.call(
        this,
        type,
        type === 'success' ? (event: Event) => released.then(() => listener(event)) : listener,
      )
    }
  })
  const { id, keys } = await server.newRoom()
  const page = await open(`/r/${id}#key=${keys.owner}`, context)
  await expect(page.getByText('not storing anything')).toBeVisible()
  await page.evaluate('release()')
  await field(page, 'Title').fill('Kept')
  await expect(page.getByText('not storing anything')).toBeHidden()
  expect(await storedOutboxes(page)).toHaveLength(1)
  await expect(page.locator('html')).toHaveAttribute('data-asked', 'yes')
})

test('a room of 1.2 MB opens over 400 kbit/s, in one go and with progress', async ({ person, server }) => {
  test.setTimeout(120_000)
  const ids = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h']
  const { id, keys } = await server.newRoom({
    schema: { properties: Object.fromEntries(ids.map((name) => [name, { type: 'string' }])) },
    values: Object.fromEntries(ids.map((name) => [name, name.repeat(150_000)])),
  })
  let sockets = 0
  const relay = createServer((client) => {
    const upstream = connect(Number(new URL(server.url).port), '127.0.0.1')
    let isSlow = false
    client.on('data', (chunk) => chunk.includes('transport=websocket') && (isSlow = ++sockets > 0))
    client.on('error', () => undefined).pipe(upstream)
    void (async () => {
      for await (const chunk of upstream) {
        if (isSlow) await delay(chunk.length / 50)
        client.write(chunk)
      }
    })()
      .catch(() => undefined)
      .finally(() => client.destroy())
  })
    .listen(0, '127.0.0.1')
    .unref()
  await once(relay, 'listening')
  const page = await (await person()).newPage()
  await page.goto(`http://127.0.0.1:${(relay.address() as AddressInfo).port}/r/${id}#key=${keys.viewer}`)
  await expect(page.getByRole('progressbar', { name: 'Loading the room' })).toBeVisible()
  await expect(page.getByRole('textbox').first()).toBeAttached({ timeout: 90_000 })
  expect(sockets).toBe(1)
  relay.close()
})
