import { stateAt, type Past } from '@cofill/shared/history/replay.ts'
import { CofillError, fail, failure } from '@cofill/shared/model/errors.ts'
import { Turns } from '@cofill/shared/model/work/turns.ts'
import type { RoomState } from '@cofill/shared/room/state.ts'
import { fromStore, type Services } from './services.ts'

/** Reading the past builds a second copy of a room, so a node does it for one request at a time. */
const turnsOf = new WeakMap<Services, Turns>()
const MOST_WAITING = 200
const BUSY = failure('rate_limited', 'Too many requests are waiting for a history. Try again in a moment.')

export function withPast<Result>(
  services: Services,
  roomId: string,
  work: (past: Past) => Promise<Result>,
): Promise<Result> {
  const turns = turnsOf.get(services) ?? new Turns()
  turnsOf.set(services, turns)
  if (turns.count >= MOST_WAITING) throw new CofillError(BUSY, 1_000)
  const stored = services.store.room(roomId)
  const past: Past = {
    // SQLite answers without a turn of the event loop, and people are typing meanwhile.
    commits: (after) => services.pacer.breathe().then(() => stored.commits(after)),
    snapshot: (seq, kept) => stored.snapshot(seq, kept),
    nextKeptSnapshot: (after) => stored.nextKeptSnapshot(after),
    lastTouch: (field, before) => stored.lastTouch(field, before),
    run: (steps) => services.pacer.run(steps),
  }
  return fromStore(
    services,
    turns.take(() => work(past)),
  )
}

export async function pastState(
  services: Services,
  { state }: { state: RoomState },
  seq: number,
): Promise<RoomState> {
  if (seq > state.seq) fail('invalid_input', `The room's history ends at seq ${state.seq}.`)
  return seq === state.seq ? state : withPast(services, state.id, (past) => stateAt(past, seq))
}
