import { join } from 'node:path'
import { CONTENDERS } from '../contenders/index.ts'
import type { Scenario } from '../harness/scenario.ts'
import { CONTENDER_NAMES, scaled, type ContenderName, type Settings } from '../harness/settings.ts'
import { gather, type Plan } from '../load/gathering.ts'
import { measureTyping } from '../load/typing.ts'

const COSTS = { memory: 'Memory, MB', sent: 'Sent per edit, kB', generatorLoad: 'Generator, % of a core' }
const FEW = { cpu: 'CPU per edit, ms', p50: 'p50, ms', p99: 'p99, ms', ...COSTS }
const MANY = {
  cpu: 'CPU per edit, ms',
  typistP50: "Typists' p50, ms",
  typistP99: "Typists' p99, ms",
  watcherP50: "Watchers' p50, ms",
  watcherP99: "Watchers' p99, ms",
  slowest: 'Slowest, ms',
  ...COSTS,
}

interface Typing extends Omit<Scenario, 'cases'> {
  /** For the names of profiles. */
  name: string
  contenders: readonly ContenderName[]
  warmUpSeconds: number
  plan(settings: Settings): Plan
}

function typing({ name: scenario, title, columns, contenders, warmUpSeconds, plan }: Typing): Scenario {
  return {
    title,
    columns,
    cases: (settings) =>
      settings.contenders
        .filter((name) => contenders.includes(name))
        .map((name) => ({
          name,
          label: CONTENDERS[name].label,
          async run(scope) {
            const servers = [await CONTENDERS[name].start(scope)]
            const gathering = await gather(scope, name, servers, plan(settings))
            const profile = settings.profile && join(settings.profile, `${scenario}-${name}`)
            return measureTyping(scope, servers, gathering, {
              warmUpSeconds,
              seconds: settings.seconds * (plan(settings).typistsFirst ? 2 : 1),
              profile,
            })
          },
        })),
  }
}

function crowdOf(settings: Settings): Plan {
  return { rooms: 1, people: scaled(settings, 1000), typists: scaled(settings, 50) }
}

/** Until then, compiling the hot code is a third of any server's CPU time. */
export const WARM_UP_SECONDS = 8

export function roomsOfFour(settings: Settings): Plan {
  return { rooms: scaled(settings, 100), people: 4, typists: 1 }
}

export const crowd = typing({
  name: 'crowd',
  title: 'One room, 1,000 people, 50 typing',
  columns: MANY,
  contenders: CONTENDER_NAMES.filter((name) => name !== 'saving-relay'),
  warmUpSeconds: 2,
  plan: crowdOf,
})

export const typistsFirst = typing({
  name: 'typists-first',
  title: 'The crowd with the typists joining first, and twice the typing time',
  columns: MANY,
  contenders: ['cofill', 'hocuspocus-16'],
  warmUpSeconds: 2,
  plan: (settings) => ({ ...crowdOf(settings), typistsFirst: true }),
})

export const carets = typing({
  name: 'carets',
  title: 'The crowd with carets on',
  columns: MANY,
  contenders: ['cofill'],
  warmUpSeconds: 2,
  plan: (settings) => ({ ...crowdOf(settings), carets: true }),
})

export const oneField = typing({
  name: 'one-field',
  title: 'The crowd with carets on and all 50 in one field',
  columns: MANY,
  contenders: ['cofill'],
  warmUpSeconds: 2,
  plan: (settings) => ({ ...crowdOf(settings), carets: true, oneField: true }),
})

export const small = typing({
  name: 'small',
  title: 'One room, 3 people, 2 typing',
  columns: FEW,
  contenders: CONTENDER_NAMES,
  warmUpSeconds: 0.5,
  plan: () => ({ rooms: 1, people: 3, typists: 2 }),
})

export const rooms = typing({
  name: 'rooms',
  title: '100 rooms of 4, one typing in each',
  columns: FEW,
  contenders: CONTENDER_NAMES,
  warmUpSeconds: WARM_UP_SECONDS,
  plan: roomsOfFour,
})
