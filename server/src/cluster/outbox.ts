import type { Platform } from '@cofill/shared/model/platform.ts'
import type { Letter, News } from './news.ts'

/** A notification holds less than 8,000 bytes, and the letter's and the adapter's envelopes take some. */
const NEWS_BYTES = 7_500
/** The least time between two sendings, so that the number of notifications does not follow the keystrokes. */
const GATHER_MS = 5

export interface Carrier {
  /** Earlier letters still wait for a connection. */
  readonly isBusy: boolean
  send(letter: Letter): void
}

/** Gathers a node's news into numbered letters that each fit in one notification. */
export class Outbox {
  private readonly due = new Map<string, () => News>()
  private number = 0
  private cancel: (() => void) | undefined

  constructor(
    private readonly node: string,
    private readonly carrier: Carrier,
    private readonly platform: Pick<Platform, 'after'>,
  ) {}

  /** Replaces earlier news of the same subject. `read` is called when the letter leaves. */
  put(subject: string, read: () => News): void {
    this.due.delete(subject)
    this.due.set(subject, read)
    this.cancel ??= this.platform.after(0, () => this.sendDue())
  }

  /** An empty letter says that this node lives, and its number shows whether the last one was lost. */
  beat(): void {
    if (!this.carrier.isBusy) this.send([])
  }

  /** Sends one last piece of news in place of all that waits. */
  close(last: News): void {
    this.cancel?.()
    this.due.clear()
    this.send([last])
  }

  private sendDue(): void {
    this.cancel = undefined
    if (!this.due.size) return
    this.cancel = this.platform.after(GATHER_MS, () => this.sendDue())
    if (this.carrier.isBusy) return
    let news: News[] = []
    let bytes = 0
    for (const read of this.due.values()) {
      const item = read()
      const size = Buffer.byteLength(JSON.stringify(item)) + 1
      // The limits on names and field ids keep a person far below this.
      if (size > NEWS_BYTES) continue
      if (bytes + size > NEWS_BYTES) {
        this.send(news)
        news = []
        bytes = 0
      }
      news.push(item)
      bytes += size
    }
    this.due.clear()
    this.send(news)
  }

  private send(news: News[]): void {
    this.carrier.send({ node: this.node, number: ++this.number, news })
  }
}
