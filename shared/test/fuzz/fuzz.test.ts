import { expect, test } from 'vitest'
import { fuzzTargets } from './targets.ts'

// `pnpm fuzz` runs the same for as long as one likes.
test.each(Object.entries(await fuzzTargets()))(
  'damaged %s input ends in a result or a named refusal',
  async (_name, { input, run }) => {
    const outcomes = new Set<string | Error>()
    for (let seed = 1; seed <= 150; seed++) outcomes.add(await run(input(seed)))
    expect([...outcomes].filter((outcome) => outcome instanceof Error)).toEqual([])
    expect([...outcomes]).toEqual(expect.arrayContaining(['result', 'invalid_input']))
  },
)
