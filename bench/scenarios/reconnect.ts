import { join } from 'node:path'
import { connect } from '../../shared/src/script-client.ts'
import { answerOf, cofill, startCofill } from '../contenders/cofill.ts'
import type { Outcome, Scenario } from '../harness/scenario.ts'
import type { Scope } from '../harness/scope.ts'
import { scaled, type Settings } from '../harness/settings.ts'
import { pooled, range, until } from '../harness/waiting.ts'
import { startMeter } from '../load/meter.ts'

const LONGEST_MS = 20_000
const TYPED = 'typed while offline'

async function run(settings: Settings, scope: Scope): Promise<Outcome> {
  const data = scope.folder()
  const first = await startCofill(scope, { data })
  const fields = range(scaled(settings, 50)).map((index) => `field${index}`)
  const address = await cofill.createRoom(first.url, fields)
  const clients = await pooled(range(scaled(settings, 1000)), 100, async () => {
    const client = await connect(address)
    scope.defer(() => client.close())
    return client
  })

  await first.stop('SIGKILL')
  fields.forEach((field, index) => clients[index]?.editText(field, [{ from: 0, insert: TYPED }]))
  const second = await startCofill(scope, { data, port: new URL(first.url).port })
  const start = performance.now()
  const stopMeter = await startMeter([second], settings.profile && join(settings.profile, 'reconnect'))
  const isInSync = await until(LONGEST_MS, () =>
    clients.every(({ status, state }) => status.state === 'saved' && state.seq === fields.length),
  )
  const seconds = (performance.now() - start) / 1000
  if (!isInSync) return 'saturated'
  const { cpuMs, bytesSent, generatorLoad } = await stopMeter()
  if (!clients.every((client) => fields.every((field) => answerOf(client, field) === TYPED))) {
    throw new Error('Some edits never arrived.')
  }
  return { seconds, cpu: cpuMs / 1000, sent: bytesSent / 1e6, generatorLoad }
}

export const reconnect: Scenario = {
  title: '1,000 people reconnect after a crash, 50 with unsent typing',
  columns: {
    seconds: 'All in sync, s',
    cpu: 'Server CPU, s',
    sent: 'Sent, MB',
    generatorLoad: 'Generator, % of a core',
  },
  cases: (settings) => [{ name: 'cofill', label: 'Cofill', run: (scope) => run(settings, scope) }],
}
