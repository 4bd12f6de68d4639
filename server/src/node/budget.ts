import { CofillError, failure } from '@cofill/shared/model/errors.ts'

/** With a heap of 512 MB, this leaves space for the rooms. The largest request that the limits allow fits. */
const MOST_BYTES = 240_000_000
/** Kept for small requests, so that large ones cannot shut them out. */
const SPARE_BYTES = 40_000_000
const SMALL_BYTES = 1_000_000
const RETRY_MS = 1_000

const BUSY = failure('rate_limited', 'The server is busy with other large requests. Try again in a moment.')

/** One request's share of the budget. */
export interface Hold {
  /** Throws a passing refusal where there is not enough, and then holds nothing. */
  set(bytes: number): void
  release(): void
}

/** The memory that all requests and replies under way on a node may take together. */
export class Budget {
  private used = 0

  hold(bytes = 0): Hold {
    let held = 0
    const release = (): void => {
      this.used -= held
      held = 0
    }
    const set = (wanted: number): void => {
      release()
      if (wanted && this.used + wanted > MOST_BYTES + (wanted < SMALL_BYTES ? SPARE_BYTES : 0))
        throw new CofillError(BUSY, RETRY_MS)
      this.used += held = wanted
    }
    set(bytes)
    return { set, release }
  }
}
