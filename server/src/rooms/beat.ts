import type { Services } from './services.ts'

/** What a commit may wait for other rooms' commits, on a node where several rooms are busy. */
const GATHER_MS = 8

/**
 * Starts the commits of a node's rooms together. SQLite then syncs once for all of them,
 * and that sync is the larger part of what a keystroke costs.
 */
export class Beat {
  private waiting: { room: string; resume: () => void }[] = []
  private last = { at: -Infinity, rooms: new Array<string>() }

  constructor(private readonly services: Pick<Services, 'platform' | 'now'>) {}

  /** On a quiet node, and for a room that is busy alone, the next beat is at once. */
  next(room: string): Promise<void> {
    return new Promise((resume) => {
      if (this.waiting.push({ room, resume }) > 1) return
      const { now, platform } = this.services
      const isAlone = this.last.rooms.every((other) => other === room)
      // The upper bound is for a clock that was put back.
      const wait = isAlone ? 0 : Math.min(GATHER_MS, Math.max(0, this.last.at + GATHER_MS - now()))
      platform.after(wait, () => this.strike())
    })
  }

  /** One task resumes them all. With a timer each, every room would have committed before the next one woke. */
  private strike(): void {
    const waiting = this.waiting.splice(0)
    this.last = { at: this.services.now(), rooms: waiting.map(({ room }) => room) }
    for (const { resume } of waiting) resume()
  }
}
