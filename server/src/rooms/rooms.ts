import { Emitter } from '@cofill/shared/model/emitter.ts'
import { CofillError } from '@cofill/shared/model/errors.ts'
import { Beat } from './beat.ts'
import { ROOM_CLOSED } from './ledger.ts'
import { Room } from './room.ts'
import { fromStore, type Services } from './services.ts'

/** How often memory is compared with the store. It mends what a lost notification would have told. */
const SWEEP_MS = 1_000
/** In a busy cluster, the news of some commits is always on its way. It gets this long, before the store is read. */
const NEWS_MS = 100
const IDLE_MS = 5_000

/** The rooms that this node has in memory. */
export class Rooms extends Emitter<{ opened: Room }> {
  private readonly loaded = new Map<string, Room>()
  private readonly loading = new Map<string, Promise<Room | undefined>>()
  private readonly closing = new Set<Promise<void>>()
  private readonly beat: Beat
  private cancelSweep: (() => void) | undefined
  private isClosed = false

  constructor(private readonly services: Services) {
    super()
    this.beat = new Beat(services, services.store.gatherMs)
    this.scheduleSweep()
  }

  get all(): Room[] {
    return [...this.loaded.values()]
  }

  /** The room, only if it is in memory. */
  peek(id: string): Room | undefined {
    return this.loaded.get(id)
  }

  /** The room, up to date with the store. Nothing if there is none. */
  async open(id: string, attempts = 3): Promise<Room | undefined> {
    if (this.isClosed) throw new CofillError(ROOM_CLOSED)
    const room = this.loaded.get(id) ?? (await this.load(id))
    if (!room) return undefined
    room.touch()
    await room.ledger.refresh().catch((error: unknown) => {
      if (!room.closed || attempts <= 1) throw error
    })
    return room.closed && attempts > 1 ? this.open(id, attempts - 1) : room
  }

  /** Finishes every command that has arrived, and then cuts all connections. */
  async close(): Promise<void> {
    this.isClosed = true
    this.cancelSweep?.()
    await Promise.allSettled(this.loading.values())
    for (const room of this.all) this.unload(room)
    await Promise.all(this.closing)
  }

  private load(id: string): Promise<Room | undefined> {
    let loading = this.loading.get(id)
    if (!loading) {
      const { services } = this
      loading = fromStore(services, services.store.room(id).snapshot())
        .then((snapshot) => {
          if (!snapshot) return undefined
          const room = new Room(snapshot, services, this.beat)
          this.loaded.set(id, room)
          room.on('closed', () => this.loaded.get(id) === room && this.loaded.delete(id))
          this.emit('opened', room)
          return room
        })
        .finally(() => this.loading.delete(id))
      this.loading.set(id, loading)
    }
    return loading
  }

  private unload(room: Room): void {
    this.loaded.delete(room.id)
    const closing = room.close().finally(() => this.closing.delete(closing))
    this.closing.add(closing)
  }

  private scheduleSweep(): void {
    if (this.isClosed) return
    this.cancelSweep = this.services.platform.after(SWEEP_MS, () => {
      // The store's failures are logged where they happen, and the next sweep tries again.
      void this.sweep()
        .catch(() => undefined)
        .then(() => this.scheduleSweep())
    })
  }

  private async sweep(): Promise<void> {
    const { services } = this
    for (const room of this.all) if (room.isIdle && services.now() - room.usedAt > IDLE_MS) this.unload(room)
    const seqs = new Map(this.all.map((room) => [room, room.state.seq]))
    const heads = await fromStore(services, services.store.heads([...seqs.keys()].map(({ id }) => id)))
    const behind = [...seqs].filter(([room]) => !room.closed && !room.ledger.isAt(heads.get(room.id)))
    if (behind.length && !this.isClosed)
      await new Promise<void>((resume) => (this.cancelSweep = services.platform.after(NEWS_MS, resume)))
    // A room that has moved on meanwhile was in step with the store when it did.
    for (const [room, seq] of behind) if (!room.closed) room.ledger.reach(seq + 1).catch(() => undefined)
  }
}
