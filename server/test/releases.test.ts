import { copyFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { RELEASES, type RecordedRoom } from '../../releases/index.ts'
import { publicSurface } from '../../releases/surface.ts'
import { openHandle } from '../src/store/sqlite-driver.ts'
import { connectTo, newDatabase } from './support/postgres.ts'
import { spawnCli } from './support/process.ts'
import { eventually, startServer, tempFolder, type TestServer } from './support/server.ts'

async function expectWhole(server: TestServer, { id, keys, revoked, reads, files = {} }: RecordedRoom) {
  const call = (method: string, path: string, key = keys.owner, body?: object) =>
    server.api(method, `/api/rooms/${id}${path}`, { key, body })
  for (const [path, recorded] of Object.entries(reads))
    expect((await call('GET', path)).body, path).toMatchObject(recorded)
  const statuses = [keys.editor, keys.viewer, revoked].map(
    async (key) => (await call('GET', '/history', key)).status,
  )
  expect(await Promise.all(statuses)).toEqual([200, 403, 404])

  for (const [path, text] of Object.entries(files)) expect((await call('GET', path)).text, path).toBe(text)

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

describe('a migration from 0.1.0 that is killed halfway loses nothing', () => {
  const { path, text, json } = RELEASES.find(({ version }) => version === '0.1.0')!

  test('on SQLite', async () => {
    const data = tempFolder()
    copyFileSync(path('cofill.db'), join(data, 'cofill.db'))
    const database = openHandle(join(data, 'cofill.db'), { timeout: 0 })
    // The last statement of the migration spills to disk, and then never ends.
    database.exec(`create table ballast (body);
      create trigger stall before insert on cofill_format begin
        insert into ballast values (zeroblob(40000000));
        select count(*) from (with recursive endless as (select 1 union all select 1 from endless) select * from endless);
      end`)
    const server = spawnCli(['--port', '0', '--data', data])
    await eventually(() => statSync(join(data, 'cofill.db-wal')).size).toBeGreaterThan(1e6)
    await server.kill('SIGKILL')
    expect(database.prepare('select version from cofill_format').pluck().get()).toBe(1)
    database.exec('drop trigger stall; drop table ballast').close()
    await expectWhole(await startServer({ data }), json('sqlite.json'))
  })

  test('on PostgreSQL', async () => {
    const databaseUrl = await newDatabase()
    const blocker = await connectTo(databaseUrl)
    await blocker.query(text('postgres.sql'))
    // Six tables are renamed before this one.
    await blocker.query('begin; lock table cofill_submissions in access share mode')
    const server = spawnCli(['--port', '0', '--database-url', databaseUrl])
    const waiting = "select 1 from pg_locks where relation = 'cofill_submissions'::regclass and not granted"
    await eventually(async () => (await blocker.query(waiting)).rowCount).toBe(1)
    await server.kill('SIGKILL')
    await blocker.query('rollback')
    expect((await blocker.query('select id from cofill_rooms')).rows).toContainEqual({
      id: json('postgres.json').id,
    })
    await expectWhole(await startServer({ databaseUrl }), json('postgres.json'))
  })
})
