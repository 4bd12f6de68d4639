import { fail } from '@cofill/shared/model/errors.ts'
import type { RoomEvent } from '@cofill/shared/model/event.ts'
import { apply } from '@cofill/shared/room/apply.ts'
import { fromSnapshot, type RoomState } from '@cofill/shared/room/state.ts'
import { setImmediate } from 'node:timers/promises'
import type { Commit, RoomArchive, RoomReader, StoredAction } from '../store/store.ts'

export type Past = RoomReader & RoomArchive

/** One event of the log, with the room on either side of it. */
export interface Step {
  event: RoomEvent
  action: StoredAction
  commit: Commit
  before: RoomState
  after: RoomState
}

export async function snapshotAt(past: Past, seq: number, kept = false): Promise<RoomState> {
  const snapshot = (await past.snapshot(seq, kept)) ?? fail('room_deleted', 'This room was deleted.')
  return fromSnapshot(snapshot.state)
}

/** Plays the log from `start` up to a `seq`, and gives the state there. */
export async function replay(
  past: Past,
  start: RoomState,
  until: number,
  visit?: (step: Step) => void,
): Promise<RoomState> {
  let state = start
  while (state.seq < until) {
    // SQLite answers without a turn of the event loop, and people are typing meanwhile.
    await setImmediate()
    const commits = await past.commits(state.seq)
    if (!commits.length) break
    for (const commit of commits) {
      for (const action of commit.actions) {
        for (const event of action.events) {
          if (state.seq >= until) return state
          const before = state
          state = apply(state, event)
          visit?.({ event, action, commit, before, after: state })
        }
      }
    }
  }
  return state
}

export async function stateAt(past: Past, seq: number): Promise<RoomState> {
  return replay(past, await snapshotAt(past, seq), seq)
}
