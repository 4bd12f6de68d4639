import { read, toWorkbook } from '@cofill/shared/documents/index.ts'
import { textEdit } from '@cofill/shared/sync/edits.ts'
import type { Refusal } from '@cofill/shared/sync/refusal.ts'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { main } from '../src/cli/main.ts'
import { SqlFiles } from '../src/store/sql-files.ts'
import { SqliteDatabase } from '../src/store/sqlite.ts'
import { eventually, startServer, tempFolder } from './support/server.ts'

const schema = {
  type: 'object',
  required: ['contacts'],
  properties: {
    contacts: {
      type: 'array',
      minItems: 1,
      items: {
        type: 'object',
        required: ['name'],
        properties: { name: { type: 'string' }, tags: { type: 'array', items: { type: 'string' } } },
      },
    },
    host: { type: 'string', format: 'hostname' },
  },
}

describe('nested forms', () => {
  test('take data, give it back, and point at what is wrong with it', async () => {
    const { api } = await startServer()
    const data = { contacts: [{ name: 'Ann', tags: ['a'] }, { tags: ['b'] }] }
    const { id, keys, warnings } = (await api('POST', '/api/rooms', { body: { schema, data } })).body
    const get = async (path: string) =>
      (await api('GET', `/api/rooms/${id}${path}`, { key: keys.viewer })).body
    expect(warnings).toEqual([
      { path: ['properties', 'host', 'format'], message: expect.stringContaining('"format"') },
    ])
    expect([await get('/data'), (await get('')).errors]).toMatchObject([
      data,
      [{ pointer: '/contacts/1/name' }],
    ])

    const exported = await get('/export')
    const copy = (await api('POST', '/api/rooms', { body: exported })).body
    expect([exported.data, copy.warnings]).toEqual([data, []])
    expect((await api('GET', `/api/rooms/${copy.id}/export`, { key: copy.keys.viewer })).body).toEqual(
      exported,
    )
    expect((await api('GET', `/api/rooms/${id}/export?format=csv`, { key: keys.viewer })).text).toContain(
      'Contacts › Row 2 › Tags › Row 1,b',
    )
    expect(await read(await toWorkbook(await get('')))).toMatchObject({
      values: exported.values,
      warnings: [],
    })
  })

  test('keep typing in its row while others add, move and remove rows, offline too', async () => {
    const server = await startServer()
    const { id, keys, path } = await server.newRoom({
      schema,
      data: { contacts: [{ name: 'Ann' }, { name: 'Bo' }] },
    })
    const [a, b] = [
      await server.client({ room: id, key: keys.editor }),
      await server.client({ room: id, key: keys.editor }),
    ]
    const bo = a.answerId('/contacts/1/name')
    await server.stop()
    a.editText(bo, [{ from: 2, insert: 'b' }])
    a.setValues({ [a.answerId(`${a.addRow('/contacts')}/name`)!]: 'Cy' })
    b.removeRow('/contacts/0')
    b.editText(b.answerId(`${b.addRow('/contacts')}/name`), [{ from: 0, insert: 'Di' }])
    await server.start()
    await Promise.all([a.saved(), b.saved()])
    const { contacts } = (await server.api('GET', `${path}/data`, { key: keys.viewer })).body
    expect(contacts.map(({ name }: { name: string }) => name).sort()).toEqual(['Bob', 'Cy', 'Di'])
    await eventually(() => [a.data, b.data, a.answerId('/contacts/0/name')]).toEqual([
      { contacts },
      { contacts },
      bo,
    ])
  })

  test('hand back what was typed into a row that has gone, and restore the row from the history', async () => {
    const server = await startServer()
    const { id, keys, path } = await server.newRoom({ schema, data: { contacts: [{ name: 'Ann' }] } })
    const key = keys.editor
    const [a, b] = [await server.client({ room: id, key }), await server.client({ room: id, key })]
    const late = textEdit(a['engine'].view, a.answerId('/contacts/0/name')!, [
      { from: 3, to: 3, insert: 'a' },
    ])
    a['engine']['connection'].close()
    a.dispatch(late)
    b.removeRow('/contacts/0')
    await b.saved()
    a['engine'].connect()
    const [refusal] = await new Promise<Refusal[]>((resolve) => a.on('refused', (one) => resolve([one])))
    expect(refusal).toMatchObject({ name: 'field_changed', text: 'Anna' })

    const [entry] = (await server.api('GET', `${path}/history`, { key })).body.entries
    expect(entry).toMatchObject({ kind: 'rows', summary: 'removed a row from “Contacts”' })
    await server.api('POST', `${path}/restore`, { key, body: { seq: entry.firstSeq - 1, field: 'contacts' } })
    await eventually(() => b.data).toEqual({ contacts: [{ name: 'Ann' }] })
  })
})

describe('attachments', () => {
  async function withFile() {
    const server = await startServer()
    const room = await server.newRoom({ template: 'incident-timeline' })
    const call = (method: string, path: string, body?: unknown, key = room.keys.editor) =>
      server.api(method, room.path + path, { key, body })
    const upload = async (name: string) =>
      (await call('POST', `/files?name=${encodeURIComponent(name)}`, Buffer.from(`Bytes of ${name}`))).body.id
    return { server, room, call, upload }
  }

  test('reach a viewer only while an answer names them, and must be the room’s own', async () => {
    const { room, call, upload } = await withFile()
    const id = await upload('log.txt')
    const asViewer = async () => (await call('GET', `/files/${id}`, undefined, room.keys.viewer)).status
    expect(await asViewer()).toBe(403)
    expect((await call('PATCH', '/values', { evidence: [id] })).body.files).toEqual([
      { id, name: 'log.txt', size: 16 },
    ])
    expect(await asViewer()).toBe(200)
    expect((await call('GET', '/export?format=md')).text).toContain('log.txt')
    expect((await call('GET', '/export')).body).toMatchObject({
      files: [{ id, pointer: '/evidence' }],
      filesLeftOut: ['log.txt'],
    })
    await call('PATCH', '/values', { evidence: null })
    expect(await asViewer()).toBe(403)
    expect((await call('PATCH', '/values', { evidence: ['0'.repeat(24)] })).body.message).toContain(
      'Upload it first',
    )
  })

  test('are cleaned up unless an answer has ever named them', async () => {
    const { server, room, call, upload } = await withFile()
    const [named] = [await upload('a'), await upload('b')]
    for (const evidence of [[named], null]) await call('PATCH', '/values', { evidence })
    await server.stop()
    const database = new SqliteDatabase(join(server.data, 'cofill.db'))
    onTestFinished(() => database.close())
    const files = new SqlFiles(database, () => Date.now() + 8 * 86_400_000)
    await files.sweep()
    expect((await files.list(room.id)).map(({ id }) => id)).toEqual([named])
  })

  test('travel in the whole copy, with comments and hidden answers', async () => {
    const { server, room, call, upload } = await withFile()
    const id = await upload('../résumé.txt')
    const { values } = (await call('PATCH', '/values', { evidence: [id], exposure_kinds: 'Hidden' })).body
    await call('POST', '/comments', { field: 'title', text: 'Ours' })
    expect((await call('GET', '/export?format=zip', undefined, room.keys.viewer)).status).toBe(403)
    const zip = join(tempFolder(), 'room.zip')
    await main(['export', `${server.url}/r/${room.id}#key=${room.keys.editor}`, '--output', zip], {})
    const printed = vi.spyOn(console, 'log').mockImplementation(() => undefined)
    onTestFinished(() => printed.mockRestore())
    await main(['import', zip, '--url', server.url, '--json'], {})
    const copy = JSON.parse(printed.mock.lastCall![0])
    const get = (path: string) => server.api('GET', `/api/rooms/${copy.id}${path}`, { key: copy.keys.editor })
    expect([(await get('')).body.values, (await get(`/files/${id}`)).text]).toEqual([
      values,
      'Bytes of ../résumé.txt',
    ])
    expect((await get('/comments')).body).toMatchObject([{ text: 'Ours' }])
  })
})
