import type { Failure } from '@cofill/shared/model/errors.ts'
import type { CounterRefusal } from '@cofill/shared/model/protocol.ts'
import { fromJson, packNow, unpack } from './codec.ts'
import { placeholders, type Sql } from './database.ts'
import { ROOM_TABLES } from './migrations.ts'
import { dropFiles } from './sql-files.ts'
import type { Commit, LockedRoom, RoomHead, RoomReader, RoomWrite, StoredKey } from './store.ts'

const PAGE_EVENTS = 2_000
const PAGE_BYTES = 2_000_000

export const HEAD_COLUMNS = 'seq, commit_id as "commit", revision'

export class SqlRoomReader implements RoomReader {
  constructor(
    protected readonly sql: Sql,
    protected readonly id: string,
  ) {}

  async commits(after: number): Promise<Commit[]> {
    const { id } = this
    // One statement, so that it sees the log either before or after a packing.
    const rows = await this.sql.rows<{ packed: number; body: Buffer }>(
      `select case when fields is null then 0 else 1 end as packed, body from cofill2_log
       where room = ? and seq > ?
         and seq <= coalesce((select min(seq) from cofill2_log where room = ? and seq >= ?), ${Number.MAX_SAFE_INTEGER})
       order by seq`,
      id,
      after,
      id,
      after + PAGE_EVENTS,
    )
    const pages: Commit[][] = []
    let bytes = 0
    for (const { packed, body } of rows) {
      pages.push(packed ? unpack<Commit[]>(body) : [fromJson<Commit>(body)])
      if ((bytes += body.length) > PAGE_BYTES) break
    }
    return pages.flat().filter(({ seq }) => seq > after)
  }

  async keys(): Promise<StoredKey[]> {
    const query = 'select body from cofill2_keys where room = ? order by position'
    return (await this.sql.rows<{ body: string }>(query, this.id)).map(({ body }) =>
      fromJson<StoredKey>(body),
    )
  }

  async counters(writers: string[]): Promise<Map<string, { counter: number; seq: number }>> {
    if (!writers.length) return new Map()
    const rows = await this.sql.rows<{ writer: string; counter: number; seq: number }>(
      `select writer, counter, seq from cofill2_writers where room = ? and writer in (${placeholders(writers)})`,
      this.id,
      ...writers,
    )
    return new Map(rows.map(({ writer, counter, seq }) => [writer, { counter, seq }]))
  }

  async refusals(writer: string, fromCounter: number): Promise<CounterRefusal[]> {
    const rows = await this.sql.rows<{ counter: number; body: string }>(
      'select counter, body from cofill2_refusals where room = ? and writer = ? and counter >= ? order by counter',
      this.id,
      writer,
      fromCounter,
    )
    return rows.map(({ counter, body }) => ({ counter, failure: fromJson<Failure>(body) }))
  }
}

export class SqlLockedRoom extends SqlRoomReader implements LockedRoom {
  removed = false

  constructor(
    sql: Sql,
    id: string,
    readonly head: RoomHead | undefined,
  ) {
    super(sql, id)
  }

  async append({ commit, writers, submissions }: RoomWrite): Promise<void> {
    const { sql, id } = this
    if (commit) {
      const body = Buffer.from(JSON.stringify(commit))
      await sql.run(
        'insert into cofill2_log (room, seq, after_seq, body) values (?, ?, ?, ?)',
        id,
        commit.seq,
        commit.after,
        body,
      )
      await sql.run('update cofill2_rooms set seq = ?, commit_id = ? where id = ?', commit.seq, commit.id, id)
    }
    for (const [writer, { counter, seq, refusals }] of writers) {
      await sql.run(
        `insert into cofill2_writers (room, writer, counter, seq) values (?, ?, ?, ?)
         on conflict (room, writer) do update set counter = excluded.counter, seq = excluded.seq`,
        id,
        writer,
        counter,
        seq,
      )
      for (const refusal of refusals) {
        const insert = 'insert into cofill2_refusals (room, writer, counter, body) values (?, ?, ?, ?)'
        await sql.run(insert, id, writer, refusal.counter, JSON.stringify(refusal.failure))
      }
    }
    for (const submission of submissions) {
      const insert = 'insert into cofill2_submissions (room, seq, body) values (?, ?, ?)'
      await sql.run(insert, id, submission.seq, packNow(submission))
    }
  }

  async addKey(key: StoredKey): Promise<void> {
    await this.reviseKeys()
    await this.sql.run(
      `insert into cofill2_keys (room, hash, position, body)
       values (?, ?, (select revision from cofill2_rooms where id = ?), ?)`,
      this.id,
      key.hash,
      this.id,
      JSON.stringify(key),
    )
  }

  async removeKey(keyId: string): Promise<void> {
    const hash = (await this.keys()).find(({ id }) => id === keyId)?.hash ?? ''
    await this.reviseKeys()
    await this.sql.run('delete from cofill2_keys where room = ? and hash = ?', this.id, hash)
  }

  async remove(): Promise<void> {
    for (const table of ROOM_TABLES) await this.sql.run(`delete from ${table} where room = ?`, this.id)
    await this.sql.run('delete from cofill2_rooms where id = ?', this.id)
    await dropFiles(this.sql, this.id)
    this.removed = true
  }

  private reviseKeys(): Promise<void> {
    return this.sql.run('update cofill2_rooms set revision = revision + 1 where id = ?', this.id)
  }
}
