import { fieldOfEvent } from '@cofill/shared/model/event.ts'
import type { Submission } from '@cofill/shared/model/history.ts'
import type { Snapshot } from '@cofill/shared/model/room.ts'
import { createHash } from 'node:crypto'
import { fromJson, pack, unpack } from './codec.ts'
import type { Database, Sql } from './database.ts'
import { SqlRoomReader } from './sql-room.ts'
import type { Commit, RoomArchive, StoredSnapshot } from './store.ts'

/** A snapshot is kept for the history once it costs no more than this per event since the last kept one. */
const KEPT_BYTES_PER_EVENT = 25
const KEPT_LEAST_EVENTS = 1_000

/** Stands for a field id in a `like` pattern, whatever characters the id has. */
function fieldTag(fieldId: string): string {
  return createHash('sha256').update(fieldId).digest('hex').slice(0, 8)
}

function fieldTags(commits: Commit[]): string {
  const events = commits.flatMap(({ actions }) => actions.flatMap((action) => action.events))
  return [...new Set(events.flatMap((event) => fieldOfEvent(event) ?? []))].map(fieldTag).join(' ')
}

export function insertSnapshot(
  sql: Sql,
  { state, commit }: StoredSnapshot,
  kept: boolean,
  body: Buffer,
): Promise<void> {
  const insert = 'insert into cofill2_snapshots (room, seq, commit_id, kept, body) values (?, ?, ?, ?, ?)'
  return sql.run(insert, state.id, state.seq, commit, Number(kept), body)
}

export class SqlRoomArchive extends SqlRoomReader implements RoomArchive {
  constructor(
    private readonly database: Database,
    id: string,
  ) {
    super(database, id)
  }

  async snapshot(atOrBefore = Number.MAX_SAFE_INTEGER, kept = false): Promise<StoredSnapshot | undefined> {
    const [row] = await this.sql.rows<{ commit_id: string; body: Buffer }>(
      'select commit_id, body from cofill2_snapshots where room = ? and seq <= ? and kept >= ? order by seq desc limit 1',
      this.id,
      atOrBefore,
      Number(kept),
    )
    return row && { state: unpack<Snapshot>(row.body), commit: row.commit_id }
  }

  async nextKeptSnapshot(after: number): Promise<number | undefined> {
    const query =
      'select seq from cofill2_snapshots where room = ? and seq > ? and kept = 1 order by seq limit 1'
    return (await this.sql.rows<{ seq: number }>(query, this.id, after))[0]?.seq
  }

  async lastTouch(fieldId: string, before: number): Promise<number | undefined> {
    const [row] = await this.sql.rows<{ seq: number }>(
      `select seq from cofill2_log where room = ? and after_seq < ? and (fields is null or fields like ?)
       order by seq desc limit 1`,
      this.id,
      before - 1,
      `%${fieldTag(fieldId)}%`,
    )
    return row && Math.min(row.seq, before - 1)
  }

  async submissions(): Promise<Submission[]> {
    const query = 'select body from cofill2_submissions where room = ? order by seq'
    return (await this.sql.rows<{ body: Buffer }>(query, this.id)).map(({ body }) => unpack<Submission>(body))
  }

  async archive(snapshot: StoredSnapshot): Promise<void> {
    const { id, database } = this
    const { seq } = snapshot.state
    const loose = await this.sql.rows<{ body: Buffer }>(
      `select body from cofill2_log where room = ? and seq <= ?
       and seq > (select archived from cofill2_rooms where id = ?) order by seq`,
      id,
      seq,
      id,
    )
    const commits = loose.map(({ body }) => fromJson<Commit>(body))
    const after = commits[0]?.after
    const lastBody = loose.at(-1)?.body
    if (after === undefined || !lastBody || commits.at(-1)?.id !== snapshot.commit) return
    const [packedLog, packedState] = await Promise.all([pack(commits), pack(snapshot.state)])

    await database.transaction(async (sql) => {
      // While the packing ran, another node may have done the same, or the room may have been reset.
      const [room] = await sql.rows<{ archived: number }>(
        `select archived from cofill2_rooms where id = ? ${database.forUpdate}`,
        id,
      )
      const same = await sql.rows(
        'select 1 from cofill2_log where room = ? and seq = ? and body = ?',
        id,
        seq,
        lastBody,
      )
      if (room?.archived !== after || !same.length) return
      await sql.run('delete from cofill2_log where room = ? and seq > ? and seq <= ?', id, after, seq)
      const insert = 'insert into cofill2_log (room, seq, after_seq, fields, body) values (?, ?, ?, ?, ?)'
      await sql.run(insert, id, seq, after, fieldTags(commits), packedLog)
      await sql.run('update cofill2_rooms set archived = ? where id = ?', seq, id)

      // Only the newest snapshot can be one that is not kept.
      await sql.run('delete from cofill2_snapshots where room = ? and seq = ? and kept = 0', id, after)
      const [last] = await sql.rows<{ seq: number }>(
        'select max(seq) as seq from cofill2_snapshots where room = ?',
        id,
      )
      const distance = seq - (last?.seq ?? 0)
      const kept = distance >= KEPT_LEAST_EVENTS && distance * KEPT_BYTES_PER_EVENT >= packedState.length
      await insertSnapshot(sql, snapshot, kept, packedState)
    })
  }
}
