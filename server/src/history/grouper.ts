import { fieldOfEvent } from '@cofill/shared/model/event.ts'
import type { HistoryEntry } from '@cofill/shared/model/history.ts'
import type { Author } from '@cofill/shared/model/person.ts'
import { isSame } from '@cofill/shared/room/decision.ts'
import { answerOf } from '@cofill/shared/room/state.ts'
import { describe, type Description } from './describe.ts'
import type { Step } from './replay.ts'

/** A longer pause ends an edit. */
const PAUSE_MS = 60_000
/** Whoever types again this soon never stopped, though someone else's keys came in between. */
const OVERLAP_MS = 3_000

interface Group extends Description {
  firstSeq: number
  seq: number
  at: number
  /** By writer. Empty for an entry that nothing joins. */
  typists: Map<string, Author>
  author: Author
}

/** Folds keystrokes into edits. Every other event is an entry of its own. */
export class Grouper {
  private readonly groups = new Set<Group>()
  /** Of each field, the last two entries. */
  private readonly latest = new Map<string, Group[]>()

  constructor(private readonly onlyField: string | undefined) {}

  add(step: Step): void {
    const { event, action, commit, after } = step
    const field = fieldOfEvent(event)
    if (this.onlyField !== undefined && field !== this.onlyField) return
    const isAnswer =
      event.type === 'text.changed' || event.type === 'answer.set' || event.type === 'option.picked'
    const typist = isAnswer ? action.writer : undefined
    const open = field !== undefined && typist !== undefined && this.openGroup(field, typist, commit.at)
    if (open) {
      Object.assign(open, { seq: after.seq, at: commit.at, after: answerOf(after, field) })
      open.typists.set(typist, action.by)
      return
    }
    const typists = new Map(typist === undefined ? [] : [[typist, action.by]])
    const group = {
      ...describe(step),
      firstSeq: after.seq,
      seq: after.seq,
      at: commit.at,
      typists,
      author: action.by,
    }
    this.groups.add(group)
    if (field !== undefined) this.latest.set(field, [group, ...(this.latest.get(field) ?? []).slice(0, 1)])
  }

  /** Newest first, by their first event. */
  get entries(): HistoryEntry[] {
    return [...this.groups].reverse().map(({ typists, author, at, ...group }) => {
      const all = typists.size ? [...typists.values()] : [author]
      const authors = all.filter((one, index) => all.findIndex((other) => isSame(one, other)) === index)
      return { ...group, at: new Date(at).toISOString(), authors }
    })
  }

  private openGroup(field: string, typist: string, at: number): Group | undefined {
    const [last, previous] = this.latest.get(field) ?? []
    if (!last?.typists.size || at - last.at > PAUSE_MS) return undefined
    if (last.typists.has(typist)) return last
    if (!previous?.typists.has(typist) || at - previous.at > OVERLAP_MS) return undefined
    for (const [writer, author] of last.typists) previous.typists.set(writer, author)
    this.groups.delete(last)
    this.latest.set(field, [previous])
    return previous
  }
}
