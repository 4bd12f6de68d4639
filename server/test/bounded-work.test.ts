import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { HEAVY_NAMES, sendHeavy } from '../../bench/load/heavy.ts'
import { World } from './simulation/world.ts'
import { spawnServer } from './support/process.ts'
import { eventually, tempFolder } from './support/server.ts'

const COUNTER = pathToFileURL(join(import.meta.dirname, 'support/count-work.js'))
const SEED = Number(process.env.COFILL_SEED ?? 1)

// Each is about a tenth of a second of that kind of work.
const MOST_PER_TURN = { json: 8_000_000, lookups: 600_000, characters: 8_000_000 }

test.each(HEAVY_NAMES)(
  'with a heap of 512 MB, no turn of the event loop does much: %s',
  { timeout: 180_000 },
  async (name) => {
    const server = await spawnServer(['--port', '0', '--data', tempFolder()], {
      NODE_OPTIONS: `--max-old-space-size=512 --import ${COUNTER}`,
    })
    server.child.kill('SIGUSR2')
    await eventually(() => server.output.stdout).toContain('counting')
    const world = new World(SEED)
    await sendHeavy(name, { url: server.url, random: () => world.random(), isQuick: true })
    expect([await server.kill('SIGTERM'), server.output.stderr]).toEqual([0, ''])
    const most = JSON.parse(server.output.stdout.trim().split('\n').at(-1)!)
    expect(most.json).toBeGreaterThan(0)
    for (const [kind, limit] of Object.entries(MOST_PER_TURN))
      expect.soft(most[kind], kind).toBeLessThan(limit)
  },
)
