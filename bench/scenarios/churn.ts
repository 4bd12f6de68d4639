import { setTimeout as sleep } from 'node:timers/promises'
import { cofill, startCofill } from '../contenders/cofill.ts'
import type { Figures, Scenario } from '../harness/scenario.ts'
import type { Scope } from '../harness/scope.ts'
import { scaled } from '../harness/settings.ts'
import { pooled, range } from '../harness/waiting.ts'
import { seed, type SeededRoom } from '../load/seed.ts'

/** A room leaves memory five seconds after its last person, at the next of the sweeps that run each second. */
const UNLOADED_MS = 6_500

async function measure(scope: Scope, data: string, rooms: SeededRoom[]): Promise<Figures> {
  const server = await startCofill(scope, { data })
  const before = await server.ask({ collectGarbage: true })
  await pooled(rooms, 50, async (room) => (await cofill.joinBare({ url: server.url, ...room })).terminate())
  const busy = await server.ask({})
  await sleep(UNLOADED_MS)
  const after = await server.ask({ collectGarbage: true })
  return {
    heapBefore: before.heap / 1e6,
    heapAfter: after.heap / 1e6,
    rssBefore: before.rss / 1e6,
    rssBusy: busy.rss / 1e6,
    rssAfter: after.rss / 1e6,
  }
}

export const churn: Scenario = {
  title: '10,000 rooms opened and left',
  columns: {
    heapBefore: 'Heap at the start, MB',
    heapAfter: 'afterwards',
    rssBefore: 'Resident at the start, MB',
    rssBusy: 'at the last room',
    rssAfter: 'afterwards',
  },
  async cases(settings, shared) {
    const data = shared.folder()
    const rooms = await seed(data, ({ create }) =>
      pooled(range(scaled(settings, 10_000)), 200, () => create({})),
    )
    return [{ name: 'cofill', label: 'Cofill', run: (scope) => measure(scope, data, rooms) }]
  },
}
