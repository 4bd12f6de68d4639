import { chromium, expect, type Page } from '@playwright/test'
import { pickFile, questionnaire } from '../e2e/support/files.ts'
import { Server } from '../e2e/support/server.ts'
import { bold, each, oneSheet } from '../shared/test/documents/books.ts'
import { provideBrowser } from './browser.ts'

// Makes the pictures in docs, with two browsers on a real server.

const SECTIONS = {
  'Access control': [
    'Is a second factor required to sign in?',
    'Are access rights reviewed regularly?',
    'Is access removed when someone leaves?',
    'Are administrators’ actions logged?',
    'Are shared accounts forbidden?',
    'Do passwords have a least length?',
    'Is remote access encrypted?',
    'Are service keys rotated?',
  ],
  'Data protection': [
    'Is data encrypted at rest?',
    'Is data encrypted in transit?',
    'Can a customer have data deleted?',
    'Is data kept in one region?',
    'Are backups encrypted?',
    'Is test data free of personal data?',
    'Are old disks wiped?',
    'Is there a retention schedule?',
  ],
  Incidents: [
    'Is there a response plan?',
    'Is the plan rehearsed?',
    'Are customers told within 72 hours?',
    'Is someone on call at night?',
    'Are causes written up?',
    'Are logs kept for a year?',
    'Can outsiders report a flaw?',
  ],
  Suppliers: [
    'Are suppliers assessed first?',
    'Is there a list of subprocessors?',
    'Do contracts allow audits?',
    'Are changes of supplier announced?',
    'Is there an exit plan?',
    'Are libraries scanned?',
    'Are suppliers reviewed each year?',
  ],
}

function supplierReview(): Promise<Uint8Array> {
  const rows = Object.entries(SECTIONS).flatMap(([title, questions], section) => [
    ['', title],
    ...questions.map((text, at) => [`${section + 1}.${at + 1}`, text]),
  ])
  return oneSheet([['No.', 'Question', 'Answer', 'Comment'], ...rows], (sheet) => {
    bold(sheet, 'A1:D1')
    for (const [index, [number]] of rows.entries()) {
      if (number)
        each(sheet, `C${index + 2}:C${index + 2}`, {
          dataValidation: { type: 'list', formulae: ['"Yes,Partly,No"'] },
        })
      else bold(sheet, `A${index + 2}:D${index + 2}`)
    }
  })
}

const server = await new Server().start()
const browser = await chromium.launch({ executablePath: await provideBrowser() })
try {
  async function join(name: string, color: number, path: string): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: 1320, height: 860 }, locale: 'en-GB' })
    await page.addInitScript(
      `localStorage['cofill:profile'] = '${JSON.stringify({ name, color, isAsked: true })}'`,
    )
    await page.goto(server.url + path)
    return page
  }
  const owner = await join('Blue Heron', 5, '/rooms')
  await pickFile(owner, 'Supplier security review.xlsx', await supplierReview())
  const made = owner.waitForResponse((response) => response.request().method() === 'POST')
  await owner.getByRole('button', { name: 'Create room' }).click()
  const { id, keys } = await (await made).json()
  await owner.getByRole('button', { name: 'I have kept it' }).click()
  const api = (method: string, path: string, body?: object) =>
    server.api(method, `/rooms/${id}${path}`, body, keys.owner)
  const editor = await join('Pink Otter', 0, `/r/${id}#key=${keys.editor}`)
  const done = {
    s1_C3: 'Yes',
    s1_D3: 'Single sign-on with hardware keys, for all staff.',
    s1_C4: 'Yes',
    s1_D4: 'Each quarter, by the team leads.',
  }
  await api('PATCH', '/values', { ...done, s1_C5: 'Partly', s1_C12: 'Yes', s1_C13: 'Yes' })
  await expect(owner.getByLabel('Comment', { exact: true }).first()).toHaveValue(done.s1_D3)
  await owner
    .getByRole('group', { name: 'second factor' })
    .getByRole('button', { name: 'Approve', exact: true })
    .click()
  await owner.mouse.move(0, 0)
  await api('POST', '/comments', { field: 's1_C4', text: 'Can we attach the last review?' })
  await api('POST', '/todos', { title: 'Data protection', assignee: 'Pink Otter', field: 's1_B11_h' })
  await api('POST', '/todos', { title: 'Send it back by Friday', assignee: 'Blue Heron' })
  const story = 'Within a day for staff. For contractors we are'
  await editor.getByLabel('Comment', { exact: true }).nth(2).pressSequentially(story)
  await expect(owner.getByLabel('Comment', { exact: true }).nth(2)).toHaveValue(story)
  await owner.screenshot({ path: 'docs/screenshot.png' })
  await owner.goto(`${server.url}/rooms`)
  await pickFile(owner, 'Security review.xlsx', await questionnaire())
  await owner.getByText('Found 3 questions').waitFor()
  await owner.screenshot({ path: 'docs/preview.png', clip: { x: 0, y: 0, width: 1320, height: 560 } })
} finally {
  await browser.close()
  await server.dispose()
}
