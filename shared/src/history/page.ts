import type { HistoryEntry, HistoryPage } from '../model/history.ts'
import { Grouper } from './grouper.ts'
import { replay, snapshotAt, type Past } from './replay.ts'

/** A page ends early at either bound, so that its cost does not depend on how long the log is. */
const MOST_WINDOWS = 10
const MOST_TEXT = 2_000_000

export interface HistoryQuery {
  /** Only entries that begin before this `seq`. */
  before?: number
  field?: string
  limit: number
}

/**
 * The log is read in windows, each from one kept snapshot to the next. An entry never spans two,
 * and a window is always played whole, so the entries are the same whichever page they fall on.
 */
export async function historyPage(
  past: Past,
  head: number,
  { before, field, limit }: HistoryQuery,
): Promise<HistoryPage> {
  const entries: HistoryEntry[] = []
  let cursor = Math.min(before ?? Infinity, head + 1)
  let space = { entries: limit, weight: MOST_TEXT }
  for (let windows = 0; windows < MOST_WINDOWS; windows++) {
    const last = field === undefined ? cursor - 1 : await past.lastTouch(field, cursor)
    if (last === undefined || last < 1) return { entries, next: null }
    const start = await snapshotAt(past, last - 1, true)
    const grouper = new Grouper(field, cursor, space)
    await replay(past, start, (await past.nextKeptSnapshot(start.seq)) ?? head, (step) => grouper.add(step))
    for (const entry of grouper.entries) {
      if (entries.length >= limit) return { entries, next: cursor }
      entries.push(entry)
      cursor = entry.firstSeq
    }
    if (grouper.dropped !== undefined) return { entries, next: Math.min(cursor, grouper.dropped + 1) }
    space = grouper.rest
    cursor = start.seq + 1
    if (space.entries <= 0 || space.weight <= 0) break
  }
  return { entries, next: cursor > 1 ? cursor : null }
}
