import type { Command } from '@cofill/shared/model/command.ts'
import { failure, type Failure } from '@cofill/shared/model/errors.ts'
import type { RoomEvent } from '@cofill/shared/model/event.ts'
import type { Submission } from '@cofill/shared/model/history.ts'
import type { CounterRefusal, Progress } from '@cofill/shared/model/protocol.ts'
import { decide, type Verdict } from '@cofill/shared/room/decide.ts'
import { rebase } from '@cofill/shared/room/rebase.ts'
import { valuesOf, type RoomState } from '@cofill/shared/room/state.ts'
import { patterns } from '@cofill/shared/rules/patterns.ts'
import { protocol1Refusal } from '@cofill/shared/sync/protocol-1.ts'
import type { Caller } from '../access/caller.ts'
import type { RoomWrite, StoredAction } from '../store/store.ts'
import { eventsOf, type RecentLog } from './recent-log.ts'
import { failureOf, type Services } from './services.ts'

/** A command that passed the checks at the door, or why it did not. */
export type Admitted = Command | Failure

export interface Push {
  writer: string
  counter: number
  base: number
  commands: Admitted[]
}

export type PushResult =
  | { retry: Failure }
  /** `isPlain`: every command was new and left events, so the frame tells the writer all. */
  | { retry?: undefined; progress: Progress; isPlain: boolean }

/** Edits times missed events that one push may cost. A larger one catches up first. */
const MOST_REBASE_WORK = 200_000
const BEHIND = failure('behind', 'The client is too far behind the room. It has to catch up first.')
const OUT_OF_TURN = failure('behind', "That is not the writer's next counter.")

/** The commands that will share one commit, decided one after another. It changes nothing outside itself. */
export class Batch {
  state: RoomState
  readonly refusals: (Failure | undefined)[] = []
  /** Who sent each action, so that a plain client's own change is not echoed to it. */
  readonly senders = new Map<StoredAction, Caller>()
  private readonly writers = new Map<string, Progress>()
  readonly submissions: Submission[] = []
  private readonly at: number

  constructor(
    private readonly log: RecentLog,
    private readonly counters: Map<string, { counter: number; seq: number }>,
    private readonly services: Services,
  ) {
    this.state = log.state
    this.at = services.now()
  }

  run(
    caller: Caller,
    command: Admitted,
    missed: RoomEvent[] = [],
    origin?: { writer: string; counter: number },
  ): Verdict {
    const verdict = 'status' in command ? { refusal: command } : this.decide(caller, command, missed)
    this.refusals.push(verdict.refusal)
    if (verdict.refusal || !verdict.events.length) return verdict
    const state = (this.state = verdict.state)
    this.senders.set({ events: verdict.events, ...origin, by: caller.author }, caller)
    if (verdict.events[0]?.type === 'form.submitted') {
      const at = new Date(this.at).toISOString()
      this.submissions.push({
        seq: state.seq,
        at,
        by: caller.author,
        form: [...state.form],
        values: valuesOf(state),
      })
    }
    return verdict
  }

  /** The last counter that a writer has used, as far as this batch has come. */
  usedBy(writer: string): { counter: number; seq: number } {
    return this.writers.get(writer) ?? this.counters.get(writer) ?? { counter: 0, seq: 0 }
  }

  /** `known` holds the stored refusals of the commands that this push sends again. */
  push(
    caller: Caller,
    { writer, counter: first, base, commands }: Push,
    known: CounterRefusal[],
  ): PushResult {
    const used = this.usedBy(writer).counter
    if (first > used + 1) return { retry: OUT_OF_TURN }
    const fresh = commands.slice(used + 1 - first)
    const missed = this.missedBy(base, fresh)
    if (!missed) return { retry: BEHIND }

    const refusals = this.writers.get(writer)?.refusals ?? []
    let isPlain = fresh.length === commands.length
    let counter = used
    for (const command of fresh) {
      const verdict = this.run(caller, command, missed, { writer, counter: ++counter })
      if (verdict.refusal) refusals.push({ counter, failure: verdict.refusal })
      isPlain &&= !verdict.refusal && verdict.events.length > 0
    }
    if (fresh.length) this.writers.set(writer, { counter, seq: this.state.seq, refusals })
    // Only this push's own, or a commit with many pushes of one writer would repeat each refusal in every reply.
    const own = refusals.filter((refusal) => refusal.counter >= first)
    return { progress: { ...this.usedBy(writer), refusals: [...known, ...own] }, isPlain }
  }

  toWrite(commitId: string): RoomWrite {
    const { writers, submissions, at } = this
    const { seq: after, commit: parent } = this.log.head
    const actions = [...this.senders.keys()]
    const commit = actions.length
      ? { id: commitId, parent, after, seq: this.state.seq, at, actions }
      : undefined
    return { commit, writers, submissions }
  }

  /** The events since `base`, if the commands need them and can be carried over them. */
  private missedBy(base: number, commands: Admitted[]): RoomEvent[] | undefined {
    const edits = commands.reduce(
      (sum, command) => sum + ('change' in command ? command.change.length : 0),
      0,
    )
    if (!edits) return []
    const missed = this.log.after(base)?.flatMap(eventsOf)
    if (!missed) return undefined
    for (const { events } of this.senders.keys()) missed.push(...events)
    return edits * missed.length > MOST_REBASE_WORK ? undefined : missed
  }

  private decide(caller: Caller, command: Command, missed: RoomEvent[]): Verdict {
    try {
      const refusal = caller.protocol === 1 ? protocol1Refusal(this.state, command) : undefined
      return refusal ? { refusal } : decide(this.state, rebase(command, missed), patterns)
    } catch (error) {
      // A bug that one command runs into must not fail the others in its commit, nor be sent for ever.
      return { refusal: failureOf(this.services, error) }
    }
  }
}
