import type { Client } from '../contenders/contender.ts'

export const KEYS_PER_SECOND = 5
const KEY_MS = 1000 / KEYS_PER_SECOND

/** Types one letter, again and again, so that anyone can count how many of its keystrokes have arrived. */
export class Typist {
  /** When each key was pressed. */
  readonly pressed: number[] = []
  private caret = 0
  private timer: NodeJS.Timeout | undefined

  constructor(
    readonly client: Client,
    readonly field: string,
    readonly letter: string,
    private readonly showsCaret: boolean,
  ) {}

  /** Each key falls at a random moment of its own fifth of a second, so that typists never keep in step. */
  start(slot = performance.now()): void {
    const due = slot + Math.random() * KEY_MS
    this.timer = setTimeout(
      () => {
        this.press()
        this.start(slot + KEY_MS)
      },
      Math.max(0, due - performance.now()),
    )
  }

  stop(): void {
    clearTimeout(this.timer)
  }

  private press(): void {
    const { client, field } = this
    this.pressed.push(performance.now())
    client.insert(field, this.caret++, this.letter)
    if (!this.showsCaret) return
    // A caret that only follows the typing costs no message, so once a second it jumps.
    if (this.pressed.length % KEYS_PER_SECOND === 0)
      this.caret = Math.floor(Math.random() * client.length(field))
    client.showCaret?.(field, this.caret)
  }
}
