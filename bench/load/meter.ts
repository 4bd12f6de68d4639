import { cpus } from 'node:os'
import type { ServerProcess } from '../harness/server-process.ts'
import { sum } from '../harness/statistics.ts'
import type { Probe, Sample } from '../servers/probe.ts'

/** What a stretch of time has cost. The loads are in percent of one core. */
export interface Usage {
  ms: number
  cpuMs: number
  bytesSent: number
  rss: number
  serverLoad: number
  generatorLoad: number
  machineLoad: number
}

function machineBusyMs(): number {
  return sum(cpus().map(({ times }) => times.user + times.nice + times.sys + times.irq))
}

/** Gives the function that ends the stretch. With `profile`, a path without its ending, it profiles too. */
export async function startMeter(servers: ServerProcess[], profile?: string): Promise<() => Promise<Usage>> {
  const ask = (probe: (index: number) => Probe): Promise<Sample[]> =>
    Promise.all(servers.map((server, index) => server.ask(probe(index))))
  const before = await ask(() => ({ startProfile: Boolean(profile) }))
  const [start, own, machine] = [performance.now(), process.cpuUsage(), machineBusyMs()]
  return async () => {
    const [ms, { user, system }, busyMs] = [
      performance.now() - start,
      process.cpuUsage(own),
      machineBusyMs() - machine,
    ]
    const after = await ask((index) => ({ saveProfileTo: profile && `${profile}-${index}.cpuprofile` }))
    const growth = (figure: keyof Sample): number =>
      sum(after.map((sample) => sample[figure])) - sum(before.map((sample) => sample[figure]))
    return {
      ms,
      cpuMs: growth('cpuMs'),
      bytesSent: growth('bytesSent'),
      rss: sum(after.map(({ rss }) => rss)),
      serverLoad: (100 * growth('cpuMs')) / ms,
      generatorLoad: (100 * (user + system)) / 1000 / ms,
      machineLoad: (100 * busyMs) / ms,
    }
  }
}
