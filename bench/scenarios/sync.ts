import { closeSync, fsyncSync, openSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Figures, Scenario } from '../harness/scenario.ts'
import { percentile } from '../harness/statistics.ts'

const PAGES = Buffer.alloc(3 * 4_096, 1)

/** What a commit writes, at the pace of two typists. */
async function measure(folder: string): Promise<Figures> {
  const file = openSync(join(folder, 'log'), 'w')
  const times: number[] = []
  while (times.length < 40) {
    await sleep(100)
    const start = performance.now()
    writeSync(file, PAGES)
    fsyncSync(file)
    times.push(performance.now() - start)
  }
  closeSync(file)
  return { p50: percentile(times, 50), p99: percentile(times, 99) }
}

export const sync: Scenario = {
  title: "The disk's bare sync, which no saved edit can beat",
  columns: { p50: 'p50, ms', p99: 'p99, ms' },
  cases: () => [{ name: 'disk', label: 'Appending 12 kB', run: (scope) => measure(scope.folder()) }],
}
