import type { Head, RoomEvent } from '@cofill/shared/model/event.ts'
import { apply } from '@cofill/shared/room/apply.ts'
import type { RoomState } from '@cofill/shared/room/state.ts'
import type { Commit } from '../store/store.ts'

/** The window that the server transforms over. A client further behind catches up first. */
const WINDOW_EVENTS = 1_000
const WINDOW_WEIGHT = 2_000_000

export function eventsOf(commit: Commit): RoomEvent[] {
  return commit.actions.flatMap(({ events }) => events)
}

/** Roughly the characters that a commit holds. */
export function weightOf(commit: Commit): number {
  let weight = 0
  for (const event of eventsOf(commit)) {
    if (event.type !== 'text.changed') weight += JSON.stringify(event).length
    else for (const { insert } of event.change) weight += insert.length + 20
  }
  return weight
}

/** A room's durable state, with the last commits that led to it. */
export class RecentLog {
  private commits: Commit[] = []
  private weight = 0

  constructor(
    public state: RoomState,
    private commitId: string,
  ) {}

  get head(): Head {
    return { seq: this.state.seq, commit: this.commitId }
  }

  add(commit: Commit, state = eventsOf(commit).reduce(apply, this.state)): void {
    this.state = state
    this.commitId = commit.id
    this.commits.push(commit)
    this.weight += weightOf(commit)
    for (let [oldest] = this.commits; oldest && oldest !== commit; [oldest] = this.commits) {
      if (state.seq - oldest.seq < WINDOW_EVENTS && this.weight <= WINDOW_WEIGHT) break
      this.weight -= weightOf(oldest)
      this.commits.shift()
    }
  }

  /** The commits after a `seq`. Absent if that is outside the window, or not where a commit ends. */
  after(seq: number): Commit[] | undefined {
    if (seq === this.state.seq) return []
    const index = this.commits.findLastIndex(({ after }) => after <= seq)
    return this.commits[index]?.after === seq ? this.commits.slice(index) : undefined
  }
}
