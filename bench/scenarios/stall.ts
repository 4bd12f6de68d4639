import { startCofill } from '../contenders/cofill.ts'
import type { Scenario } from '../harness/scenario.ts'
import { HEAVY_NAMES, sendHeavy } from '../load/heavy.ts'

export const stall: Scenario = {
  title: 'The longest stall, under requests near every limit, with a heap of 512 MB',
  columns: { stall: 'Longest stall, ms', seconds: 'All requests, s' },
  cases: () =>
    HEAVY_NAMES.map((name) => ({
      name,
      label: name,
      async run(scope) {
        const server = await startCofill(scope, { execArgv: ['--max-old-space-size=512'] })
        await server.ask({ watchStalls: true })
        const start = performance.now()
        await sendHeavy(name, { url: server.url, random: Math.random })
        const { stallMs } = await server.ask({})
        return { stall: stallMs, seconds: (performance.now() - start) / 1000 }
      },
    })),
}
