import { chromium, type Page } from '@playwright/test'
import { pickFile, questionnaire } from '../e2e/support/files.ts'
import { Server } from '../e2e/support/server.ts'
import { provideBrowser } from './browser.ts'

// Makes the pictures in docs, with two browsers on a real server.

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
  await owner.goto(`${server.url}/rooms`)
  await pickFile(owner, 'Security review.xlsx', await questionnaire())
  await owner.getByText('Found 3 questions').waitFor()
  await owner.screenshot({ path: 'docs/preview.png', clip: { x: 0, y: 0, width: 1320, height: 560 } })
} finally {
  await browser.close()
  await server.dispose()
}
