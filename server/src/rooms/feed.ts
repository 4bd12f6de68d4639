import { packAction, type Frame } from '@cofill/shared/model/frame.ts'
import type { ServerMessage } from '@cofill/shared/model/protocol.ts'
import type { Commit } from '../store/store.ts'
import type { Presence } from './presence.ts'
import type { Services } from './services.ts'

/** Up to this many readers, everyone gets every commit at once. */
const SMALL_ROOM = 16
/** Someone counts as typing for this long after their last command. */
const TYPING_MS = 5_000
/** The pace follows the load, because the cost is the number of socket writes. */
const MS_PER_TYPIST = 0.3
const MS_PER_WATCHER = 0.12
const SLOWEST_MS = 110
/** Watchers are served in slices this far apart, so that no typist waits for all of them. */
const SLICE_MS = 10

export interface Reader {
  /** Readers at the same place in the feed get the same object, so it can be encoded once. */
  deliver(message: ServerMessage): void
}

/** A commit, or a change to who is here. */
type Item = Commit | { person: string | undefined }

export function logFrame(commits: Commit[]): Frame {
  const first = commits[0]
  const last = commits.at(-1)
  if (!first || !last) return {}
  const actions = commits.flatMap((commit) => commit.actions.map(packAction))
  return { log: { after: first.after, actions, head: { seq: last.seq, commit: last.id } } }
}

/** Relays a room's news: at once to those who are typing, and in a crowd less often to those who watch. */
export class Feed {
  private items: Item[] = []
  /** The position of `items[0]`. */
  private start = 0
  private readonly positions = new Map<Reader, number>()
  private readonly typists = new Map<Reader, number>()
  private readonly frames = new Map<number, ServerMessage>()
  /** The watchers whom the present round has yet to serve, and where the feed ended when it began. */
  private round: { readers: Reader[]; perSlice: number; end: number } | undefined
  private cancelTypists: (() => void) | undefined
  private cancelSlice: (() => void) | undefined

  constructor(
    private readonly presence: () => Presence,
    private readonly services: Pick<Services, 'platform' | 'now'>,
  ) {}

  /** The least time between two frames to the typists. Commits keep the same pace, so none is made in vain. */
  get pace(): number {
    return this.positions.size <= SMALL_ROOM ? 0 : Math.min(SLOWEST_MS, this.typists.size * MS_PER_TYPIST)
  }

  private get end(): number {
    return this.start + this.items.length
  }

  /** The reader gets what happens from now on, and nothing older. */
  add(reader: Reader): void {
    this.positions.set(reader, this.end)
  }

  remove(reader: Reader): void {
    this.positions.delete(reader)
    this.typists.delete(reader)
  }

  typing(reader: Reader): void {
    if (this.positions.has(reader)) this.typists.set(reader, this.services.now())
  }

  /** `isOwn`: this node made the commit, and so at its own pace. */
  committed(commit: Commit, isOwn: boolean): void {
    if (!this.push(commit)) return
    if (isOwn) this.serveTypists()
    else this.serveTypistsSoon()
  }

  personChanged(person: string | undefined): void {
    if (this.push({ person })) this.serveTypistsSoon()
  }

  /** Brings one reader up to date now. */
  serve(reader: Reader): void {
    const position = this.positions.get(reader)
    if (position === undefined || position === this.end) return
    this.positions.set(reader, this.end)
    reader.deliver(this.frameFrom(position))
  }

  /** Hands over what is still due, and stops. */
  close(): void {
    for (const reader of this.positions.keys()) this.serve(reader)
    this.cancelTypists?.()
    this.cancelSlice?.()
    this.positions.clear()
  }

  private push(item: Item): boolean {
    if (!this.positions.size) return false
    this.items.push(item)
    this.frames.clear()
    return true
  }

  private serveTypistsSoon(): void {
    this.cancelTypists ??= this.services.platform.after(this.pace * 2, () => this.serveTypists())
  }

  private serveTypists(): void {
    this.cancelTypists?.()
    this.cancelTypists = undefined
    if (this.positions.size <= SMALL_ROOM) {
      for (const reader of this.positions.keys()) this.serve(reader)
      this.trim(this.end)
      return
    }
    const idleSince = this.services.now() - TYPING_MS
    for (const [reader, typedAt] of this.typists) {
      this.serve(reader)
      if (typedAt < idleSince) this.typists.delete(reader)
    }
    this.cancelSlice ??= this.services.platform.after(0, () => this.serveSlice())
  }

  private serveSlice(): void {
    if (!this.round) {
      const readers = [...this.positions.keys()]
      const slices = Math.ceil(Math.min(SLOWEST_MS, readers.length * MS_PER_WATCHER) / SLICE_MS)
      this.round = { readers, perSlice: Math.ceil(readers.length / slices), end: this.end }
    }
    const { readers, perSlice, end } = this.round
    // The timer is set first, so that the time that the writes take does not stretch the round.
    this.cancelSlice = this.services.platform.after(SLICE_MS, () => {
      this.cancelSlice = undefined
      if (this.items.length) this.serveSlice()
      else this.round = undefined
    })
    for (const reader of readers.splice(0, perSlice)) this.serve(reader)
    if (readers.length) return
    this.round = undefined
    this.trim(end)
  }

  /** Every reader has come at least as far as `position`. */
  private trim(position: number): void {
    if (position <= this.start) return
    this.items = this.items.slice(position - this.start)
    this.start = position
    if (!this.items.length) this.frames.clear()
  }

  private frameFrom(position: number): ServerMessage {
    let frame = this.frames.get(position)
    if (!frame) {
      const items = this.items.slice(position - this.start)
      const commits = items.filter((item) => 'actions' in item)
      const people = new Set(items.flatMap((item) => ('person' in item ? (item.person ?? []) : [])))
      const presence = commits.length < items.length && this.presence().frame(people)
      this.frames.set(position, (frame = { type: 'frame', ...logFrame(commits), ...presence }))
    }
    return frame
  }
}
