import { denial, type Role } from '../model/access.ts'
import { commandSchema, type Command } from '../model/command.ts'
import { CofillError, fail, failure, isPassing, type Failure } from '../model/errors.ts'
import { unpackAction, type Frame } from '../model/frame.ts'
import { formatLimit, LIMITS } from '../model/limits.ts'
import { parse } from '../model/parse.ts'
import {
  PROTOCOL_VERSION,
  type Progress,
  type ServerMessage,
  type ServerMessageOf,
} from '../model/protocol.ts'
import { weightOf } from '../model/steps.ts'
import { isSame } from '../room/decision.ts'
import { emptyState, fromSnapshot, textOf, type RoomState } from '../room/state.ts'
import { applyChange } from '../room/text.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'
import { Connection } from './connection.ts'
import { Emitter } from './emitter.ts'
import { randomHex } from './ids.ts'
import { Keeper, restore } from './keeper.ts'
import { Outbox, type Entry } from './outbox.ts'
import type { OutboxStorage, Platform, Transport } from './ports.ts'
import { People, type Profile } from './presence.ts'
import type { StoredRoom, Ticket } from './record.ts'
import { refusalOf, type Refusal } from './refusal.ts'
import { Replica, type ViewUpdate } from './replica.ts'
import { Sender } from './sender.ts'
import { stateOf, type Phase, type SyncStatus } from './status.ts'

export interface EngineOptions extends Profile {
  room: string
  key?: string
  hidden?: boolean
  transport: Transport
  platform: Platform
  storage?: OutboxStorage
  /** A state to start from, and with it perhaps the outbox of a closed tab. */
  stored?: StoredRoom
}

export interface EngineEvents {
  change: ViewUpdate & { local: boolean }
  people: undefined
  /** How much of a large room has come, from 0 to 1. */
  loading: number
  status: SyncStatus
  refused: Refusal
  /** The room's log is not the one that this client knew, and it has started over. */
  reset: undefined
}

const HISTORY_CHANGED = failure(
  'history_changed',
  'The room was put back to an earlier state, for example from a backup, before this was saved.',
)

const TOO_LARGE = `One change can have at most ${formatLimit(LIMITS.commandWeight)} characters.`

/** Keeps a replica of one room in step with the server. docs/sync.md describes the protocol. */
export class SyncEngine extends Emitter<EngineEvents> {
  readonly people: People
  readonly platform: Platform
  /** Unknown until the room has been loaded, from the server or from storage. */
  role: Role | undefined
  status: SyncStatus = { state: 'offline', waiting: 0, atRisk: false }

  private readonly outbox: Outbox
  private readonly replica: Replica
  private readonly keeper: Keeper | undefined
  private readonly sender: Sender
  private readonly connection: Connection
  private commit: string | undefined
  /** The state may lack events. Waiting text counts in it, so it is replaced only once that is saved. */
  private isPartial: boolean
  private phase: Phase = 'offline'
  private failure: Failure | undefined
  /** The secret of the writer that the present link speaks for. */
  private speaker = ''
  /** Known outcomes whose events have not all arrived yet. */
  private progress: Progress | undefined
  private refusals: Refusal[] = []

  constructor(private readonly options: EngineOptions) {
    super()
    const { room, key, name, color, hidden, transport, platform, storage, stored } = options
    this.platform = platform
    this.outbox = new Outbox(this.newWriter())
    this.replica = new Replica(stored ? restore(stored, this.outbox) : emptyState(room, ''), this.outbox)
    this.role = stored?.record.role
    this.commit = stored?.record.commit
    this.isPartial = stored?.record.version === 1 || stored?.record.isPartial === true
    this.keeper = storage && new Keeper(storage, this.outbox)
    this.people = new People({ name, color }, this.outbox, platform, (presence) =>
      this.connection.send({ type: 'presence', ...presence, seq: this.confirmed.seq }),
    )
    this.sender = new Sender(this.outbox, platform, {
      base: () => (this.phase === 'live' ? this.confirmed.seq : undefined),
      send: (message) => this.connection.send(message),
      save: storage && (() => this.save()),
    })
    this.connection = new Connection(transport, platform, {
      handshake: () => {
        this.speaker = this.outbox.next.secret
        return {
          protocol: PROTOCOL_VERSION,
          room,
          key,
          hidden,
          secret: this.speaker,
          ...this.people.profile,
        }
      },
      opened: () => this.join(),
      received: (message) => this.receive(message),
      loading: (share) => this.emit('loading', share),
      lost: (reason) => this.enter(reason && !isPassing(reason) ? 'stopped' : 'offline', reason),
    })
    this.updateStatus()
  }

  /** What a page shows: the confirmed state with the pending commands on top. */
  get view(): RoomState {
    return this.replica.view
  }

  get confirmed(): RoomState {
    return this.replica.confirmed
  }

  /** Everything that is waiting, as it would be handed back. */
  unsent(reason: Failure): Refusal[] {
    return this.outbox.entries.map(({ command, typed }) => refusalOf(reason, command, typed))
  }

  /** Gives a test for whether all commands so far, whatever follows them, are done with. */
  mark(): () => boolean {
    const { serial } = this.outbox
    return () => (this.outbox.entries[0]?.serial ?? Infinity) > serial
  }

  usePatterns(patterns: PatternEngine): void {
    this.replica.patterns = patterns
  }

  /** Connects. Call it again to try at once, after a stop or when the network has changed. */
  connect(): void {
    this.connection.open()
    this.enter('offline', undefined)
  }

  /** Stops for good. Resolves when what is waiting is in storage. */
  async close(reason = failure('closed', 'The room was closed before this was saved.')): Promise<void> {
    this.connection.close()
    this.sender.stop()
    this.enter('stopped', reason)
    await this.sender.changed()
  }

  renew(token: string): void {
    if (this.phase === 'live') this.connection.send({ type: 'renew', token })
  }

  /** Shows a command at once and sends it. Says whether it was taken; a refusal fires `refused`. */
  dispatch(input: Command): boolean {
    let command = input
    try {
      // A server could not even read it, and so could never say which command it refuses.
      if (weightOf(input) > LIMITS.commandWeight) fail('limit_exceeded', TOO_LARGE)
      command = parse(commandSchema, input)
      const result = denial(this.view.id, this.role ?? 'viewer', command.type) ?? this.replica.submit(command)
      if ('status' in result) throw new CofillError(result)
      void this.sender.changed()
      this.emit('change', { ...result, local: true })
      this.updateStatus()
      return true
    } catch (error) {
      if (!(error instanceof CofillError)) throw error
      const typed =
        command.type === 'text.edit' ? applyChange(textOf(this.view, command.field), command.change) : ''
      this.emit('refused', refusalOf(error.toJSON(), command, typed))
      return false
    }
  }

  /** Gives up on all that is waiting. Each command fires `refused`. */
  discard(reason: Failure): void {
    this.refuseAll(reason)
    this.settle()
  }

  private newWriter(): Ticket {
    return { secret: randomHex(this.platform, 16), counter: 0 }
  }

  private async save(): Promise<void> {
    const { room, key } = this.options
    if (this.commit === undefined) return
    await this.keeper?.save(this.replica, () => ({
      room,
      key,
      role: this.role ?? 'viewer',
      commit: this.commit ?? '',
      isPartial: this.isPartial,
    }))
    this.updateStatus()
  }

  private enter(phase: Phase, reason: Failure | undefined): void {
    const wasHere = this.people.list.length > 0
    this.phase = phase
    this.failure = reason
    this.progress = undefined
    this.sender.reset()
    this.people.left()
    if (wasHere) this.emit('people', undefined)
    // Also where nothing has changed, so that a listener learns of a failed first attempt.
    this.updateStatus(phase !== 'switching')
  }

  private join(): void {
    if (this.phase !== 'switching') this.phase = 'joining'
    this.sender.reset()
    this.connection.send({
      type: 'join',
      since: this.commit === undefined ? undefined : { seq: this.confirmed.seq, commit: this.commit },
      replay: this.outbox.hasText,
      fresh: (this.isPartial && !this.outbox.hasText) || undefined,
      counter: this.outbox.next.counter,
    })
  }

  private receive(message: Exclude<ServerMessage, { type: 'closed' }>): void {
    if (message.type === 'welcome') return this.welcome(message)
    if (message.type === 'backlog') {
      this.follow(message.frame)
      this.settle()
      if (this.phase === 'joining' || this.phase === 'switching') this.join()
    } else if (this.phase !== 'live') {
      // Left over from before a join. The welcome will cover it.
    } else if (message.type === 'frame') {
      if (message.log && message.log.after !== this.confirmed.seq) return this.join()
      this.follow(message)
      const peopleChanged = this.people.update(message)
      if (message.log) this.settle()
      if (peopleChanged) this.emit('people', undefined)
    } else if (message.type === 'progress') {
      this.progress = message
      this.settle()
    } else if (message.type === 'retry') {
      this.failure = message.failure
      this.sender.retryAfter(message.afterMs)
      this.updateStatus()
    }
  }

  private welcome({
    you,
    role,
    head,
    snapshot,
    diverged,
    frame,
    progress,
  }: ServerMessageOf<'welcome'>): void {
    // A backup can also lack just a refusal, which leaves the log the same and the counters not.
    const isReset = diverged === true || progress.counter + 1 < this.outbox.next.counter
    if (isReset) {
      this.refuseAll(HISTORY_CHANGED)
      this.outbox.writer = this.newWriter()
    }
    this.role = role
    if (snapshot) {
      this.replica.replace(fromSnapshot(snapshot))
      this.keeper?.forgetBase()
      this.isPartial = false
    }
    this.follow(frame)
    this.commit = head.commit
    this.phase = 'live'
    this.failure = undefined
    this.progress = progress
    this.people.joined(you)
    this.people.update(frame)
    void this.sender.changed()
    this.settle()
    this.emit('people', undefined)
    if (isReset) this.emit('reset', undefined)
  }

  private follow({ log }: Frame): void {
    if (!log) return
    for (const action of log.actions.map(unpackAction)) {
      const own = this.outbox.entryOf(action)
      if (own) this.done()
      this.replica.confirm(action, own)
      this.keeper?.track(action.events)
      this.people.follow(action)
    }
    this.commit = log.head.commit
    this.sender.changedLazily()
  }

  /** A command is done with, so the server is well and the next batch may go. */
  private done(): void {
    if (this.phase === 'live') this.failure = undefined
    void this.sender.changed()
  }

  private withdraw(entry: Entry, reason: Failure | undefined): void {
    if (reason) this.refusals.push(refusalOf(reason, entry.command, entry.typed))
    this.replica.withdraw(entry)
    this.done()
  }

  private refuseAll(reason: Failure): void {
    this.refusals.push(...this.unsent(reason))
    for (const entry of this.outbox.entries.toReversed()) this.withdraw(entry, undefined)
  }

  /** Drops the commands that the server is done with, and only then tells the listeners. */
  private settle(): void {
    const { progress, speaker } = this
    if (progress && progress.seq <= this.confirmed.seq) {
      this.progress = undefined
      for (const entry of this.outbox.entries) {
        if (entry.ticket?.secret !== speaker || entry.ticket.counter > progress.counter) break
        this.withdraw(
          entry,
          progress.refusals.find(({ counter }) => counter === entry.ticket?.counter)?.failure,
        )
      }
    }
    const update = this.replica.refresh()
    if (this.phase === 'live' && this.outbox.next.secret !== speaker) {
      this.phase = 'switching'
      this.sender.reset()
      this.connection.open()
    } else if (this.phase === 'live' && this.isPartial && !this.outbox.hasText) {
      this.phase = 'switching'
      this.join()
    }
    if (update.view !== update.previous) this.emit('change', { ...update, local: false })
    for (const refusal of this.refusals.splice(0)) this.emit('refused', refusal)
    this.updateStatus()
  }

  private updateStatus(always = false): void {
    const { waiting, entries } = this.outbox
    const atRisk = entries.some(({ stage }) => stage !== 'stored')
    const status = {
      state: stateOf(this.phase, waiting, this.failure),
      waiting,
      atRisk,
      failure: this.failure,
    }
    if (!always && isSame(status, this.status)) return
    this.status = status
    this.emit('status', status)
  }
}
