// Makes docs/screenshot.png: two browsers in one room of a real server.
import { chromium, type Page } from '@playwright/test'
import { Server } from '../e2e/support/server.ts'
import { provideBrowser } from './browser.ts'

const server = await new Server().start()
const browser = await chromium.launch({ executablePath: await provideBrowser() })
try {
  const room = await server.newRoom({ template: 'incident-report', name: 'Checkout outage' })
  async function join(name: string, color: number, role: 'owner' | 'editor'): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: 1320, height: 900 }, locale: 'en-GB' })
    await page.addInitScript(`localStorage['cofill:profile'] = '${JSON.stringify({ name, color })}'`)
    await page.goto(server.url + room.link(role))
    return page
  }
  const [owner, editor] = [await join('Blue Heron', 5, 'owner'), await join('Pink Otter', 0, 'editor')]
  const [first, second] = await room.api('GET', '/todos')
  await room.api('PATCH', `/todos/${first.id}`, { completed: true })
  await room.api('PATCH', `/todos/${second.id}`, { assignee: 'Pink Otter' })
  await room.api('PATCH', '/values', { severity: 'sev2' })
  await owner.getByLabel('Incident title', { exact: true }).fill('Card payments time out at checkout')
  await owner.getByLabel('Incident lead', { exact: true }).fill('Blue Heron')
  const story =
    'From 09:12 UTC the payment gateway timed out for a third of all card payments. We rolled back'
  await editor.getByLabel('What happened', { exact: true }).pressSequentially(story)
  await owner
    .locator('textarea')
    .first()
    .evaluate(async (area: HTMLTextAreaElement, length) => {
      while (area.value.length < length) await new Promise(requestAnimationFrame)
    }, story.length)
  await owner.screenshot({ path: 'docs/screenshot.png' })
} finally {
  await browser.close()
  await server.dispose()
}
