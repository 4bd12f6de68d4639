// `pnpm fuzz [seconds] [seed]`. It damages good files and feeds them to the parsers that are our own.
// Each input has to end in a result or a named refusal. One that does not is saved, and ends the run.
import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fuzzTargets } from './targets.ts'

const SLOW_MS = 5_000
const [seconds = 60, firstSeed = Date.now() % 1e6] = process.argv.slice(2).map(Number)

const targets = Object.entries(await fuzzTargets())
const tally = new Map<string, number>()
const end = Date.now() + seconds * 1000
for (let seed = firstSeed; Date.now() < end; seed++) {
  for (const [name, target] of targets) {
    const input = target.input(seed)
    const start = Date.now()
    const outcome = await target.run(input)
    if (outcome instanceof Error || Date.now() - start > SLOW_MS) {
      const file = join(mkdtempSync(join(tmpdir(), 'cofill-fuzz-')), name)
      writeFileSync(file, input)
      console.error(`${name}, seed ${seed}, after ${Date.now() - start} ms. The input is ${file}\n`, outcome)
      process.exit(1)
    }
    tally.set(`${name}: ${outcome}`, (tally.get(`${name}: ${outcome}`) ?? 0) + 1)
  }
}
for (const [outcome, count] of [...tally].sort()) console.log(outcome, count)
