import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { RELEASES, type RecordedRoom } from '../../releases/index.ts'
import { publicSurface } from '../../releases/surface.ts'
import { connectTo, newDatabase } from './support/postgres.ts'
import { startServer, tempFolder, type TestServer } from './support/server.ts'

async function expectWhole(server: TestServer, { id, keys, revoked, reads }: RecordedRoom) {
  const call = (method: string, path: string, key = keys.owner, body?: object) =>
    server.api(method, `/api/rooms/${id}${path}`, { key, body })
  for (const [path, recorded] of Object.entries(reads))
    expect((await call('GET', path)).body, path).toMatchObject(recorded)
  const statuses = [keys.editor, keys.viewer, revoked].map(
    async (key) => (await call('GET', '/history', key)).status,
  )
  expect(await Promise.all(statuses)).toEqual([200, 403, 404])

  // The packed part of the log replays, and the room takes new commits.
  await call('POST', '/reopen')
  const { entries } = (await call('GET', '/history?field=summary')).body
  const typing = entries.findLast(({ kind }: { kind: string }) => kind === 'answer')
  const restored = await call('POST', '/restore', keys.owner, { seq: typing.firstSeq + 3, field: 'summary' })
  expect(restored.body.values.summary).toBe('Card')
}

test('there is a release to hold this version against', () => {
  expect(RELEASES.map(({ version }) => version)).toContain('0.1.0')
})

describe.each(RELEASES)('release $version', ({ path, text, json }) => {
  test('nothing of its public surface has gone', async () => {
    const present = new Set(await publicSurface((await startServer()).url))
    const recorded = text('surface.txt').trim().split(/\r?\n/)
    expect(recorded.filter((line) => !present.has(line))).toEqual([])
  })

  test('its SQLite data opens whole', async () => {
    const data = tempFolder()
    copyFileSync(path('cofill.db'), join(data, 'cofill.db'))
    await expectWhole(await startServer({ data }), json('sqlite.json'))
  })

  test('its PostgreSQL data opens whole', async () => {
    const databaseUrl = await newDatabase()
    await (await connectTo(databaseUrl)).query(text('postgres.sql'))
    await expectWhole(await startServer({ databaseUrl }), json('postgres.json'))
  })
})
