import { setTimeout as sleep } from 'node:timers/promises'
import { connect } from '../../shared/src/script-client.ts'
import { answerOf, cofill } from '../contenders/cofill.ts'
import type { Figures } from '../harness/scenario.ts'
import type { Scope } from '../harness/scope.ts'
import type { ServerProcess } from '../harness/server-process.ts'
import { pooled, range, until } from '../harness/waiting.ts'
import type { Drains } from './drains.ts'
import { nodeFor, type Plan } from './gathering.ts'
import { startMeter } from './meter.ts'

const FIELD = 'field0'
const WARM_UP_MS = 500
const CLOSING_WORDS = 'that-is-all'

/** Finds the most edits a second that get saved: each room's typist presses a key as soon as the last is saved. */
export async function measureFlatOut(
  scope: Scope,
  servers: ServerProcess[],
  drains: Drains,
  plan: Plan,
  seconds: number,
): Promise<Figures> {
  const addresses = await pooled(range(plan.rooms), 20, () =>
    cofill.createRoom(servers[0]?.url ?? '', [FIELD]),
  )
  const watchers = addresses.flatMap((address, index) =>
    range(plan.people - 1).map(() => nodeFor(servers, address, index + (plan.isSticky ? 0 : 1))),
  )
  await drains.ask({ join: { contender: 'cofill', addresses: watchers } })
  const clients = await pooled(addresses, 20, async (address, index) => {
    const client = await connect(nodeFor(servers, address, index))
    scope.defer(() => client.close())
    return client
  })

  let saved = 0
  let isOver = false
  const typing = pooled(clients, clients.length, async (client) => {
    let from = 0
    for (; !isOver; from++, saved++) {
      client.editText(FIELD, [{ from, insert: 'a' }])
      await client.saved()
    }
    if (answerOf(client, FIELD).length !== from) throw new Error('A key was lost or doubled.')
  })
  async function measure(): Promise<Figures> {
    await sleep(WARM_UP_MS)
    const stopMeter = await startMeter(servers)
    const before = saved
    await sleep(seconds * 1000)
    const edits = saved - before
    isOver = true
    const { ms, serverLoad, generatorLoad, machineLoad } = await stopMeter()
    return {
      most: (edits * 1000) / ms,
      serverLoad,
      generatorLoad,
      otherLoad: Math.max(0, machineLoad - serverLoad - generatorLoad),
    }
  }
  const [figures] = await Promise.all([measure(), typing])

  await drains.ask({ lookFor: CLOSING_WORDS })
  for (const client of clients) client.editText(FIELD, [{ from: 0, insert: CLOSING_WORDS }])
  if (!(await until(5_000, async () => !(await drains.ask({})).waiting)))
    throw new Error('Some edits never arrived.')
  return figures
}
