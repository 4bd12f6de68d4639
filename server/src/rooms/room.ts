import { CofillError, failure, isPassing, type Failure } from '@cofill/shared/model/errors.ts'
import { formatLimit, LIMITS } from '@cofill/shared/model/limits.ts'
import type { Person } from '@cofill/shared/model/person.ts'
import type { CounterRefusal, Progress } from '@cofill/shared/model/protocol.ts'
import type { Steps } from '@cofill/shared/model/steps.ts'
import { moveFocus } from '@cofill/shared/room/caret.ts'
import type { RoomState } from '@cofill/shared/room/state.ts'
import { Emitter } from '@cofill/shared/sync/emitter.ts'
import type { Caller } from '../access/caller.ts'
import type { LockedRoom, StoredSnapshot } from '../store/store.ts'
import { Admission } from './admit.ts'
import type { Push, PushResult } from './batch.ts'
import type { Beat } from './beat.ts'
import { Feed } from './feed.ts'
import { Ledger, ROOM_CLOSED, type Appended } from './ledger.ts'
import { Presence } from './presence.ts'
import { CommitQueue } from './queue.ts'
import { fromStore, type Services } from './services.ts'

/** A connection to a room on this node. */
export interface Member {
  /** The writer's public id, or a plain client's socket id. */
  readonly id: string
  readonly caller: Caller
  /** Ends the connection. With no reason, or a passing one, the client comes back. */
  cut(reason?: Failure): void
}

export interface RoomEvents {
  /** Memory has taken in a commit, of this node or another. */
  appended: Appended
  /** Someone has come, gone or moved, on any node. */
  people: undefined
  /** Someone on this node has come, moved or, without `person`, gone. */
  member: { id: string; person: Person | undefined }
  /** The room has left memory. */
  closed: undefined
}

/** Gives the refusal, where the state is not the one that the caller expects. */
export type Precondition = (state: RoomState) => Steps<Failure | undefined>

const KEY_REVOKED = failure('key_revoked', 'The link that opened this room was revoked.')
const ROOM_FULL = failure(
  'room_full',
  `A room can have at most ${formatLimit(LIMITS.people)} people at once.`,
)
const FENCED = failure('behind', 'A newer connection has taken over this writer.')

/** One room in memory. Every door ends in `run` or `push`. */
export class Room extends Emitter<RoomEvents> {
  readonly id: string
  readonly ledger: Ledger
  readonly feed: Feed
  readonly presence: Presence
  /** Why the room has left memory, once it has. */
  closed: Failure | undefined
  usedAt: number
  private readonly members = new Map<string, Member>()
  private readonly admission: Admission
  private readonly queue: CommitQueue

  constructor(
    snapshot: StoredSnapshot,
    private readonly services: Services,
    beat: Beat,
  ) {
    super()
    this.id = snapshot.state.id
    this.usedAt = services.now()
    this.feed = new Feed(() => this.presence, services)
    this.presence = new Presence((id) => {
      this.feed.personChanged(id)
      this.emit('people', undefined)
    })
    this.ledger = new Ledger(this.id, snapshot, services, {
      appended: (news) => {
        for (const action of news.commit.actions) this.presence.follow(action)
        this.feed.committed(news.commit, news.senders !== undefined)
        this.emit('appended', news)
      },
      keysChanged: () => {
        for (const member of this.members.values())
          if (!this.admits(member.caller.keyId)) member.cut(KEY_REVOKED)
      },
      ended: (reason) => this.end(reason),
    })
    this.admission = new Admission(this, services)
    this.queue = new CommitQueue(this.id, this.ledger, services, beat, () => this.feed.pace)
  }

  get state(): RoomState {
    return this.ledger.log.state
  }

  get isIdle(): boolean {
    return !this.members.size && this.queue.isIdle
  }

  admits(keyId: string | undefined): boolean {
    return keyId === undefined || this.ledger.keyIds.has(keyId)
  }

  /** Why a newcomer cannot come in just now, if so. */
  entryRefusal({ keyId }: Caller, id?: string): Failure | undefined {
    const isFull =
      Math.max(this.members.size, this.presence.count) >= LIMITS.people && !(id && this.members.has(id))
    return this.closed ?? (this.admits(keyId) ? undefined : KEY_REVOKED) ?? (isFull ? ROOM_FULL : undefined)
  }

  /** A writer's newer connection fences off its older one. */
  enter(member: Member): void {
    const refusal = this.entryRefusal(member.caller, member.id)
    if (refusal) throw new CofillError(refusal)
    this.fence(member.id)
    this.members.set(member.id, member)
  }

  fence(id: string): void {
    this.members.get(id)?.cut()
  }

  leave(member: Member): void {
    if (this.members.get(member.id) !== member) return
    this.members.delete(member.id)
    this.usedAt = this.services.now()
    this.presence.remove(member.id)
    this.emit('member', { id: member.id, person: undefined })
  }

  /** Shows a member of this node to everyone. Their caret counts in the state at `seq`. */
  announce(person: Person, seq = this.state.seq): void {
    const current = this.withCaretMoved(person, seq)
    this.presence.set(current)
    this.emit('member', { id: person.id, person: current })
  }

  withCaretMoved(person: Person, seq: number): Person {
    let { focus } = person
    for (const { actions } of (focus && this.ledger.log.after(seq)) ?? []) {
      for (const { events, writer } of actions) {
        for (const event of events) focus &&= moveFocus(focus, event, writer === person.id)
      }
    }
    return { ...person, focus }
  }

  /**
   * Checks, decides and commits one command, and gives the state right after it. Throws the refusal.
   * `precondition` is asked inside the commit.
   */
  async run(caller: Caller, input: unknown, precondition?: Precondition): Promise<RoomState> {
    const [command = ROOM_CLOSED] = await this.admission.admit(caller, [input])
    if ('status' in command) {
      this.services.events.emit('decided', { refusal: command })
      throw new CofillError(command)
    }
    const isAdmitted = (): boolean => this.admits(caller.keyId)
    const verdict = await this.queue.add(undefined, function* (batch) {
      const refusal = isAdmitted() ? precondition && (yield* precondition(batch.state)) : KEY_REVOKED
      return yield* batch.run(caller, refusal ?? command)
    })
    if (verdict.refusal) throw new CofillError(verdict.refusal)
    return verdict.state
  }

  /** The same for a writer's numbered commands, each of which is applied once however often it is sent. */
  async push(
    member: Member,
    input: Omit<Push, 'commands' | 'writer'> & { commands: unknown[] },
  ): Promise<PushResult> {
    const { id: writer, caller } = member
    const commands = await this.admission.admit(caller, input.commands)
    // What could not be checked just now must use up no counter, so the whole push is sent again.
    for (const command of commands)
      if ('status' in command && isPassing(command)) throw new CofillError(command)
    // Revoking cuts a member before the deciding that counts, also when it happened on another node.
    const isFenced = (): boolean => this.members.get(writer) !== member
    const { progress, ...result } = await this.queue.add(writer, function* (batch): Steps<PushResult> {
      return isFenced() ? { retry: FENCED } : yield* batch.push(caller, { ...input, writer, commands })
    })
    if (!progress || !result.isResend) return { ...result, progress }
    const earlier = await this.refusalsOf(
      writer,
      input.counter,
      progress.refusals[0]?.counter ?? progress.counter + 1,
    )
    return { ...result, progress: { ...progress, refusals: [...earlier, ...progress.refusals] } }
  }

  /** What became of a writer's commands from a counter on. */
  async progressOf(writer: string, first: number): Promise<Progress> {
    // The counter is read first, so that every refusal up to it is in the second read.
    const { counter, seq } = await this.ledger.counterOf(writer)
    return {
      counter,
      seq,
      refusals: counter < first ? [] : await this.refusalsOf(writer, first, counter + 1),
    }
  }

  private async refusalsOf(writer: string, from: number, below: number): Promise<CounterRefusal[]> {
    const stored = await fromStore(this.services, this.services.store.room(this.id).refusals(writer, from))
    return stored.filter(({ counter }) => counter < below)
  }

  /** Changes the keys, or deletes the room, and cuts off whoever that concerns. `check` throws to prevent it. */
  async administer<Result>(
    caller: Caller,
    check: () => Promise<void>,
    work: (room: LockedRoom) => Promise<Result>,
  ): Promise<Result> {
    const result = await this.ledger.locked(async () => {
      if (!this.admits(caller.keyId)) throw new CofillError(KEY_REVOKED)
      await check()
    }, work)
    this.services.events.emit('administered', { roomId: this.id })
    // The change is durable. If this read fails, the next write or the next sweep makes up for it.
    await this.ledger.refresh().catch(() => undefined)
    return result
  }

  /** Finishes the commands that have arrived, and leaves memory. */
  async close(): Promise<void> {
    await this.queue.drained()
    const wasOpen = !this.closed
    this.feed.close()
    this.end(ROOM_CLOSED)
    await this.ledger.finish(wasOpen)
  }

  private end(reason: Failure): void {
    if (this.closed) return
    this.closed = reason
    // A room that is only being reloaded has nothing to explain: its clients see a lost connection.
    for (const member of [...this.members.values()]) member.cut(reason === ROOM_CLOSED ? undefined : reason)
    this.feed.close()
    this.emit('closed', undefined)
  }
}
