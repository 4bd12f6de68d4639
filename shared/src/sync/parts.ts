import { jsonPieces } from '../model/work/json-writer.ts'
import { splitsCharacter } from '../room/text.ts'

// A large message travels in parts, of which only a few are on their way at a time. So a heartbeat never waits long
// behind it on a slow link, neither side has to hold or parse it in one piece, and a page can show progress.

export const PART_EVENT = 'cofill:part'

/** `share` is how much of the message has come with this part, and 1 for the last. */
export type SendPart = (text: string, share: number, received: () => void) => void

const PART_LENGTH = 8_000
const LEAST_UNDER_WAY = 2
const MOST_UNDER_WAY = 64
/** A part that takes longer than this says that the link is full. */
const SLOW_MS = 1_500

function* partsOf(message: unknown, weight: number): Generator<[text: string, share: number], void> {
  let sent = 0
  for (const piece of jsonPieces(message)) {
    for (let start = 0, end; start < piece.length; start = end) {
      end = start + PART_LENGTH - (splitsCharacter(piece, start + PART_LENGTH) ? 1 : 0)
      const text = piece.slice(start, end)
      yield [text, Math.min(0.99, (sent += text.length) / weight)]
    }
  }
  yield ['', 1]
}

/** Sends large messages in parts, one message at a time. */
export class PartSender {
  private window = LEAST_UNDER_WAY

  constructor(private readonly sendPart: SendPart) {}

  /** Resolves once the last part has left. `weight` is about the message's length. */
  send(message: unknown, weight: number): Promise<void> {
    return new Promise((done) => this.sendAll(partsOf(message, weight), done))
  }

  private sendAll(parts: Iterator<[string, number], void>, done: () => void): void {
    let underWay = 0
    const pump = (): void => {
      while (underWay < this.window) {
        const { value: part } = parts.next()
        if (!part) return
        const start = Date.now()
        underWay++
        this.sendPart(...part, () => {
          underWay--
          const step = Date.now() - start > SLOW_MS ? -1 : 1
          this.window = Math.max(LEAST_UNDER_WAY, Math.min(MOST_UNDER_WAY, this.window + step))
          pump()
        })
        if (part[1] === 1) done()
      }
    }
    pump()
  }
}
