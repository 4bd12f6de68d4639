import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import pg from 'pg'
import { startPostgres } from '../../server/test/support/postgres-server.ts'
import { startCofill } from '../contenders/cofill.ts'
import { savingRelay } from '../contenders/relay.ts'
import type { Case, Outcome, Scenario } from '../harness/scenario.ts'
import type { Scope } from '../harness/scope.ts'
import type { Settings } from '../harness/settings.ts'
import { range } from '../harness/waiting.ts'
import { startDrains } from '../load/drains.ts'
import { measureFlatOut } from '../load/flat-out.ts'
import { gather } from '../load/gathering.ts'
import { cpuOfFamily } from '../load/meter.ts'
import { measureTyping, type Timing } from '../load/typing.ts'
import { roomsOfFour, WARM_UP_SECONDS } from './typing.ts'

const SETUPS = [
  { name: 'sqlite', label: 'One node, SQLite', nodes: 1 },
  { name: 'postgres-1', label: 'One node, PostgreSQL', nodes: 1 },
  { name: 'postgres-2', label: 'Two nodes, each room on both', nodes: 2 },
  { name: 'sticky', label: 'Two nodes, each room on one', nodes: 2 },
]

/** Each run gets tables of its own. */
async function emptySchema(url: string): Promise<string> {
  const schema = `run_${randomBytes(6).toString('hex')}`
  const client = new pg.Client(url)
  await client.connect()
  await client.query(`create schema ${schema}`).finally(() => client.end())
  return `${url}?options=${encodeURIComponent(`-c search_path=${schema}`)}`
}

function timingOf({ seconds }: Settings, nodes: number): Timing {
  // Each node compiles for itself, and gets only its share of the edits.
  return { warmUpSeconds: WARM_UP_SECONDS * nodes, seconds, profile: undefined }
}

async function measure(
  settings: Settings,
  scope: Scope,
  name: string,
  nodes: number,
  database?: { url: string; cpuMs: () => number },
): Promise<Outcome> {
  const drains = startDrains(scope)
  const servers = await Promise.all(
    range(nodes).map(() => startCofill(scope, { databaseUrl: database?.url })),
  )
  const plan = { ...roomsOfFour(settings), isSticky: name === 'sticky' }
  const calm = scope.child()
  const gathering = await gather(calm, 'cofill', servers, plan)
  const profile = settings.profile && join(settings.profile, `cluster-${name}`)
  const paced = await measureTyping(calm, servers, gathering, {
    ...timingOf(settings, nodes),
    profile,
    databaseMs: database?.cpuMs,
  })
  if (paced === 'saturated') return paced
  await calm.close()
  return { ...paced, ...(await measureFlatOut(scope, servers, drains, plan, settings.seconds / 2)) }
}

/** Relays share nothing, so what a second one adds is the cost of a second process. */
function relays(settings: Settings, count: number): Case {
  return {
    name: `relay-${count}`,
    label: count === 1 ? 'One saving relay' : 'Two saving relays, each room on one',
    async run(scope) {
      const servers = await Promise.all(range(count).map(() => savingRelay.start(scope)))
      const gathering = await gather(scope, 'saving-relay', servers, {
        ...roomsOfFour(settings),
        isSticky: true,
      })
      return measureTyping(scope, servers, gathering, timingOf(settings, count))
    },
  }
}

export const cluster: Scenario = {
  title: 'Stores and nodes, with 100 rooms of 4',
  columns: {
    p50: 'p50, ms',
    p99: 'p99, ms',
    cpu: 'CPU per edit, ms',
    databaseCpu: 'Of that, PostgreSQL',
    most: 'Saturates at, edits a second',
    serverLoad: 'Then: nodes, % of a core',
    generatorLoad: 'typists, %',
    otherLoad: 'PostgreSQL, watchers and the rest, %',
  },
  async cases(settings, shared) {
    const postgres = await startPostgres()
    shared.defer(() => postgres.remove())
    const stores = SETUPS.map(({ name, label, nodes }): Case => ({
      name,
      label,
      run: async (scope) =>
        measure(
          settings,
          scope,
          name,
          nodes,
          name === 'sqlite'
            ? undefined
            : { url: await emptySchema(postgres.url), cpuMs: () => cpuOfFamily(postgres.pid()) },
        ),
    }))
    return [...stores, relays(settings, 1), relays(settings, 2)]
  },
}
