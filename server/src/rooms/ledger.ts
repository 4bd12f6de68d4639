import { CofillError, failure, type Failure } from '@cofill/shared/model/errors.ts'
import { fromSnapshot, toSnapshot, type RoomState } from '@cofill/shared/room/state.ts'
import { newCommitId } from './ids.ts'
import type { Caller } from '../access/caller.ts'
import type {
  Commit,
  LockedRoom,
  RoomHead,
  RoomReader,
  StoredAction,
  StoredSnapshot,
} from '../store/store.ts'
import { Batch } from './batch.ts'
import { RecentLog, weightOf } from './recent-log.ts'
import { fromStore, type Services } from './services.ts'

const SNAPSHOT_EVENTS = 1_000
const SNAPSHOT_WEIGHT = 2_000_000
/** A room that leaves memory is archived unless it has fewer new events than this. */
const PARTING_SNAPSHOT_EVENTS = 50

const ROOM_DELETED = failure('room_deleted', 'This room was deleted.')
export const ROOM_CLOSED = failure('unavailable', 'The room is being reloaded. Try again.')

export interface Appended {
  commit: Commit
  /** The state that the commit was made to. */
  before: RoomState
  /** Known only for the commits of this node. */
  senders?: ReadonlyMap<StoredAction, Caller>
}

export interface LedgerOwner {
  appended(news: Appended): void
  keysChanged(): void
  /** The room has gone from the store, or its log is no longer the one in memory. */
  ended(reason: Failure): void
}

/** Keeps a room's memory in step with the store, and never ahead of it. One thing happens at a time. */
export class Ledger {
  readonly log: RecentLog
  keyIds = new Set<string>()
  private revision = -1
  private archived: number
  private unarchivedWeight = 0
  private archiving: Promise<void> | undefined
  private turn: Promise<unknown> = Promise.resolve()
  private queuedRefresh: Promise<void> | undefined

  constructor(
    private readonly id: string,
    snapshot: StoredSnapshot,
    private readonly services: Services,
    private readonly owner: LedgerOwner,
  ) {
    this.log = new RecentLog(fromSnapshot(snapshot.state), snapshot.commit)
    this.archived = snapshot.state.seq
  }

  isAt(head: RoomHead | undefined): boolean {
    return head?.commit === this.log.head.commit && head.revision === this.revision
  }

  /** Takes in what other nodes, or the command line, have written. Calls that wait together share one read. */
  refresh(): Promise<void> {
    return (this.queuedRefresh ??= this.inTurn(async () => {
      this.queuedRefresh = undefined
      const { store } = this.services
      await this.catchUp(store.room(this.id), (await store.heads([this.id])).get(this.id))
    }))
  }

  /** Runs `work` with the room locked and up to date. A refusal from it does not fail its neighbours' commit. */
  async locked<Result>(work: (room: LockedRoom) => Promise<Result>): Promise<Result> {
    return this.inTurn(() => this.write(work))
  }

  /** Decides a batch under the lock, and shows it to memory only once it is durable. */
  commit(
    writers: string[],
    fill: (batch: Batch, room: LockedRoom) => Promise<void>,
  ): Promise<{ batch: Batch; commit: Commit | undefined }> {
    return this.inTurn(async () => {
      const result = await this.write(async (room) => {
        const batch = new Batch(this.log, await room.counters(writers), this.services)
        await fill(batch, room)
        const write = batch.toWrite(newCommitId(this.services.platform))
        await room.append(write)
        return { batch, commit: write.commit }
      })
      if (result.commit) {
        this.append(result.commit, result.batch)
        // Writing a large state takes longer, so it is done less often.
        const { answersLength, todos } = this.log.state
        const due = Math.max(SNAPSHOT_EVENTS, answersLength / 1_000 + todos.length / 4)
        if (result.commit.seq - this.archived >= due || this.unarchivedWeight > SNAPSHOT_WEIGHT)
          void this.archive()
      }
      return result
    })
  }

  /** Waits for what is under way, and leaves the room compact on disk. */
  async finish(archive: boolean): Promise<void> {
    await this.turn
    await this.archiving
    if (archive && this.log.state.seq - this.archived >= PARTING_SNAPSHOT_EVENTS) await this.archive()
  }

  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = fromStore(this.services, this.turn.then(task))
    this.turn = result.catch(() => undefined)
    return result
  }

  private async write<Result>(work: (room: LockedRoom) => Promise<Result>): Promise<Result> {
    const outcome = await this.services.store.write(this.id, async (room) => {
      try {
        await this.catchUp(room, room.head)
        return { result: await work(room) }
      } catch (error) {
        if (error instanceof CofillError) return error
        throw error
      }
    })
    if (outcome instanceof CofillError) throw outcome
    return outcome.result
  }

  private async catchUp(reader: RoomReader, head: RoomHead | undefined): Promise<void> {
    if (!head) return this.end(ROOM_DELETED)
    // Keys first, so that nobody is sent what was written after their key was revoked.
    if (head.revision !== this.revision) {
      this.keyIds = new Set((await reader.keys()).map(({ id }) => id))
      this.revision = head.revision
      this.owner.keysChanged()
    }
    while (this.log.head.commit !== head.commit) {
      const commits = (await reader.commits(this.log.state.seq)).filter(({ seq }) => seq <= head.seq)
      if (commits[0]?.parent !== this.log.head.commit) return this.end(ROOM_CLOSED)
      for (const commit of commits) this.append(commit)
    }
  }

  private end(reason: Failure): never {
    this.owner.ended(reason)
    throw new CofillError(reason)
  }

  private append(commit: Commit, batch?: Batch): void {
    const before = this.log.state
    this.log.add(commit, batch?.state)
    this.unarchivedWeight += weightOf(commit)
    this.owner.appended({ commit, before, senders: batch?.senders })
  }

  /** The log is complete without it, so a failure costs only time at the next opening. */
  private archive(): Promise<void> {
    if (this.archiving) return this.archiving
    const { state, head } = this.log
    this.archived = state.seq
    this.unarchivedWeight = 0
    return (this.archiving = this.services.store
      .room(this.id)
      .archive({ state: toSnapshot(state), commit: head.commit })
      .catch(this.services.report)
      .finally(() => (this.archiving = undefined)))
  }
}
