import { fail } from '@cofill/shared/model/errors.ts'
import type { RoomEvent } from '@cofill/shared/model/event.ts'
import type { Steps } from '@cofill/shared/model/steps.ts'
import { apply, costOf } from '@cofill/shared/room/apply.ts'
import { fromSnapshot, type RoomState } from '@cofill/shared/room/state.ts'
import type { Commit, RoomArchive, RoomReader, StoredAction } from '../store/store.ts'

/** A room's log, wherever it is kept. */
export interface Past
  extends Pick<RoomReader, 'commits'>, Pick<RoomArchive, 'snapshot' | 'nextKeptSnapshot' | 'lastTouch'> {
  run<Result>(steps: Steps<Result>): Promise<Result>
}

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

function* play(
  start: RoomState,
  commits: Commit[],
  until: number,
  visit?: (step: Step) => void,
): Steps<RoomState> {
  let state = start
  for (const commit of commits) {
    for (const action of commit.actions) {
      for (const event of action.events) {
        if (state.seq >= until) return state
        const before = state
        state = apply(state, event)
        visit?.({ event, action, commit, before, after: state })
        yield 2 * costOf(event, state)
      }
    }
  }
  return state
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
    const commits = await past.commits(state.seq)
    if (!commits.length) break
    state = await past.run(play(state, commits, until, visit))
  }
  return state
}

export async function stateAt(past: Past, seq: number): Promise<RoomState> {
  return replay(past, await snapshotAt(past, seq), seq)
}
