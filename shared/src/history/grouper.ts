import { fieldOfEvent, isAnswerEvent } from '../model/event.ts'
import type { HistoryEntry } from '../model/history.ts'
import type { Author } from '../model/person.ts'
import { isSame } from '../room/decision.ts'
import { answerLength, answerOf } from '../room/state.ts'
import { formLength } from '../rules/check-form.ts'
import { describe, type Description } from './describe.ts'
import type { Step } from './replay.ts'

/** A longer pause ends an edit. */
const PAUSE_MS = 60_000
/** Whoever types again this soon never stopped, though someone else's keys came in between. */
const OVERLAP_MS = 3_000
/** Kept beyond what fits, since a new entry may yet turn out to be part of an older one. */
const SPARE_ENTRIES = 50

interface Group extends Description {
  firstSeq: number
  seq: number
  at: number
  /** By writer. Empty for an entry that nothing joins. */
  typists: Map<string, Author>
  author: Author
  weight: number
}

const NO_TEXT = { field: undefined, before: undefined, after: undefined, summary: '' }

/** What a page can hold. */
export interface Space {
  entries: number
  weight: number
}

/** Folds keystrokes into edits. Every other event is an entry of its own. It keeps only the newest that fit. */
export class Grouper {
  private readonly groups = new Set<Group>()
  /** Of each field, the last two entries. */
  private readonly latest = new Map<string, Group[]>()

  private weight = 0
  /** The first event of the newest entry that did not fit. */
  dropped: number | undefined

  constructor(
    private readonly onlyField: string | undefined,
    /** Entries that begin here or later are not wanted. */
    private readonly before: number,
    private readonly space: Space,
  ) {}

  add(step: Step): void {
    const { event, action, commit, after } = step
    const field = fieldOfEvent(event)
    if (this.onlyField !== undefined && field !== this.onlyField) return
    const typist = isAnswerEvent(event) ? action.writer : undefined
    const open = field !== undefined && typist !== undefined && this.openGroup(field, typist, commit.at)
    if (open) {
      Object.assign(open, { seq: after.seq, at: commit.at })
      open.typists.set(typist, action.by)
      if (!this.groups.has(open)) return
      const answer = answerOf(after, field)
      this.weigh(open, answerLength(answer) - answerLength(open.after))
      open.after = answer
      return
    }
    const typists = new Map(typist === undefined ? [] : [[typist, action.by]])
    const isWanted = after.seq < this.before
    const group: Group = {
      ...(isWanted ? describe(step) : { ...NO_TEXT, kind: 'room' }),
      weight: 0,
      firstSeq: after.seq,
      seq: after.seq,
      at: commit.at,
      typists,
      author: action.by,
    }
    if (isWanted) {
      this.groups.add(group)
      const ofField = group.field ? formLength([group.field]) : 0
      this.weigh(
        group,
        ofField + group.summary.length + answerLength(group.before) + answerLength(group.after),
      )
    }
    if (field !== undefined) this.latest.set(field, [group, ...(this.latest.get(field) ?? []).slice(0, 1)])
  }

  /** Newest first, by their first event. */
  get entries(): HistoryEntry[] {
    return [...this.groups].reverse().map(({ typists, author, at, weight, ...group }) => {
      const all = typists.size ? [...typists.values()] : [author]
      const authors = all.filter((one, index) => all.findIndex((other) => isSame(one, other)) === index)
      return { ...group, at: new Date(at).toISOString(), authors }
    })
  }

  /** What is left of the space. */
  get rest(): Space {
    return { entries: this.space.entries - this.groups.size, weight: this.space.weight - this.weight }
  }

  private weigh(group: Group, growth: number): void {
    group.weight += growth
    this.weight += growth
    for (const oldest of this.groups) {
      if (
        this.groups.size <= 1 ||
        (this.groups.size <= this.space.entries + SPARE_ENTRIES && this.weight <= this.space.weight)
      )
        break
      this.dropped = oldest.firstSeq
      this.drop(oldest)
    }
  }

  private drop(group: Group): void {
    if (this.groups.delete(group)) this.weight -= group.weight
    Object.assign(group, NO_TEXT)
  }

  private openGroup(field: string, typist: string, at: number): Group | undefined {
    const [last, previous] = this.latest.get(field) ?? []
    if (!last?.typists.size || at - last.at > PAUSE_MS) return undefined
    if (last.typists.has(typist)) return last
    if (!previous?.typists.has(typist) || at - previous.at > OVERLAP_MS) return undefined
    for (const [writer, author] of last.typists) previous.typists.set(writer, author)
    this.drop(last)
    this.latest.set(field, [previous])
    return previous
  }
}
