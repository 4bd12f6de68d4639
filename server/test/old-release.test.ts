import { toJsonSchema } from '@cofill/shared/exchange/schema/to-json-schema.ts'
import { TEMPLATES } from '@cofill/shared/exchange/templates/index.ts'
import type { Field } from '@cofill/shared/model/field.ts'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { buildOldRelease } from './support/old-release.ts'
import { newDatabase } from './support/postgres.ts'
import { spawnServer } from './support/process.ts'
import { doorsOf, eventually, startServer } from './support/server.ts'

const folder = mkdtempSync(join(tmpdir(), 'cofill-old-'))
let old: Awaited<ReturnType<typeof buildOldRelease>>
beforeAll(async () => void (old = await buildOldRelease(folder)))
afterAll(() => rmSync(folder, { recursive: true, force: true }))

async function oldClient(options: object) {
  const { connect } = await import(pathToFileURL(old.client).href)
  const client = await connect(options)
  onTestFinished(() => client.close())
  return client
}

const FORM: Field[] = [
  { id: 'intro', kind: 'note', label: 'Read this' },
  { id: 'q', kind: 'group', label: 'Do you encrypt?', number: '1.1' },
  { id: 'a', kind: 'longtext', label: 'Comment', parent: 'q', key: 'comment', source: { cell: 'C2' } },
]

describe('the script client of 0.1.0', () => {
  async function join() {
    const server = await startServer()
    const { id, keys, path } = await server.newRoom({ schema: toJsonSchema(FORM, 'New kinds') })
    const options = { url: server.url, room: id, key: keys.owner }
    return {
      server,
      path,
      key: keys.owner,
      before: await oldClient(options),
      now: await server.client(options),
    }
  }

  test('sees a flat form, and types in one field with a new client', async () => {
    const { before, now } = await join()
    expect(before.state.form).toEqual([
      { id: 'intro', kind: 'section', label: 'Read this' },
      { id: 'q', kind: 'section', label: 'Do you encrypt?' },
      { id: 'a', kind: 'longtext', label: 'Comment' },
    ])
    for (let round = 0; round < 40; round++) {
      before.editText('a', [{ from: 0, to: 0, insert: 'o' }])
      const end = String(now.state.values.a ?? '').length
      now.editText('a', [{ from: end, to: end, insert: 'n' }])
      if (round % 7 === 0) await Promise.all([before.saved(), now.saved()])
    }
    await Promise.all([before.saved(), now.saved()])
    await eventually(() => [...String(now.state.values.a)].sort().join('')).toBe(
      'n'.repeat(40) + 'o'.repeat(40),
    )
    await eventually(() => [before.state.seq, before.state.values]).toEqual([now.state.seq, now.state.values])
  })

  test('follows changes to the new kinds, also over a restart', async () => {
    const { server, path, key, before, now } = await join()
    const schema = toJsonSchema([...FORM.slice(1), { id: 'g', kind: 'group', label: 'Added' }], 'New kinds')
    expect((await server.api('PUT', `${path}/schema`, { key, body: schema })).status).toBe(200)
    await server.stop()
    before.setValues({ a: 'Typed meanwhile' })
    await server.start()
    await before.saved()
    await eventually(() => now.state.values).toEqual({ a: 'Typed meanwhile' })
    expect(before.state.form.map(({ id, kind }: Field) => `${id} ${kind}`)).toEqual([
      'q section',
      'a longtext',
      'g section',
    ])
  })

  test('is told nothing of rows, files and comments, and stays in step', async () => {
    const { server, path, key, before, now } = await join()
    const schema = toJsonSchema([...FORM, ...TEMPLATES['incident-timeline'].form], 'New kinds')
    await server.api('PUT', `${path}/schema`, { key, body: schema })
    const file = (await server.api('POST', `${path}/files?name=a.txt`, { key, body: {} })).body.id
    await server.api('PUT', `${path}/data`, {
      key,
      body: { timeline: [{ event: 'Down' }], evidence: [file], title: 'T' },
    })
    await server.api('POST', `${path}/comments`, { key, body: { field: 'title', text: 'Ours' } })
    await eventually(() => now.comments).toHaveLength(1)
    const late = await oldClient({ url: server.url, room: now.state.id, key })
    await eventually(() => before.state).toEqual(late.state)
    expect([late.state.seq, late.state.values]).toEqual([now.state.seq, { title: 'T' }])
    expect(JSON.stringify(late.state)).not.toMatch(/timeline_event|showWhen|Ours/)
  })

  test('cannot replace a form that it sees only in part', async () => {
    const { server, path, key, before, now } = await join()
    before.dispatch({ type: 'form.replace', form: before.state.form.slice(1), generation: 9 })
    await expect(before.saved()).rejects.toMatchObject({ name: 'conflict' })
    expect((await server.api('GET', path, { key })).body.form).toEqual(FORM)
    expect(now.state.form).toEqual(FORM)
  })
})

test('a node of 0.1.0 that still runs can neither read nor write once a new one has started', async () => {
  const databaseUrl = await newDatabase()
  const node = doorsOf((await spawnServer(['--port', '0', '--database-url', databaseUrl], {}, old.cli)).url)
  const { path, keys } = await node.newRoom({ values: { title: 'Before' } })
  const key = keys.owner
  expect((await node.api('GET', path, { key })).status).toBe(200)

  const server = await startServer({ databaseUrl })
  expect((await node.api('PATCH', `${path}/values`, { key, body: { title: 'Late' } })).status).toBe(503)
  expect((await node.api('GET', path, { key })).status).toBe(503)
  expect((await server.api('GET', path, { key })).body.values).toEqual({ title: 'Before' })
})
