import fc from 'fast-check'
import { expect, test } from 'vitest'
import { commandSchema } from '../../src/model/command.ts'
import { LIMITS } from '../../src/model/limits.ts'
import { JsonReader } from '../../src/model/work/json-reader.ts'
import { jsonPieces } from '../../src/model/work/json-writer.ts'
import { checkSteps } from '../../src/model/work/parse-steps.ts'
import { finish } from '../../src/model/work/steps.ts'
import { SEEDED } from '../room/arbitraries.ts'

const FEW = { ...SEEDED, numRuns: 60 }
const noProto = fc
  .jsonValue({ maxDepth: 2, stringUnit: 'binary' })
  .filter((value) => !JSON.stringify(value).includes('__proto__'))

/** Large at any depth, so that containers are built piece by piece inside each other. */
const { large } = fc.letrec((tie) => ({
  large: fc.oneof(
    { maxDepth: 3 },
    noProto,
    fc.tuple(noProto, fc.integer({ min: 1, max: 6_000 })).map(([item, count]) => Array(count).fill(item)),
    fc.constant('"\\😀,]'.repeat(12_000)),
    fc.array(tie('large'), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom('a', '"', ':', '{,'), tie('large'), { noNullPrototype: true }),
  ),
}))

function readInChunks(text: string, size: number) {
  const reader = new JsonReader()
  for (let start = 0; start < text.length; start += size) reader.add(text.slice(start, start + size))
  return reader.end()
}

function attempt(read: () => unknown) {
  try {
    return JSON.stringify(read())
  } catch (error) {
    return (error as Error).name
  }
}

test('JSON in pieces is what JSON.stringify gives', () => {
  fc.assert(
    fc.property(large, (value) => [...jsonPieces(value)].join('') === JSON.stringify(value)),
    FEW,
  )
})

test('JSON that is read in chunks is what JSON.parse gives, or is refused where that throws', () => {
  const damage = fc.tuple(
    fc.double({ min: 0, max: 1, noNaN: true }),
    fc.constantFrom('', '', ',', ']', '}', '"', ' 1', '[', ':'),
  )
  fc.assert(
    fc.property(
      large,
      fc.integer({ min: 500, max: 70_000 }),
      fc.nat(2),
      damage,
      (value, size, indent, [share, sign]) => {
        const whole = JSON.stringify(value, null, indent)
        const at = Math.floor(share * whole.length)
        const text = whole.slice(0, at) + sign + whole.slice(at)
        return attempt(() => readInChunks(text, size)) === attempt(() => JSON.parse(text))
      },
    ),
    { ...SEEDED, numRuns: 300 },
  )
})

test.each([
  ['['.repeat(300), 'levels of nesting'],
  [`[${'0,'.repeat(LIMITS.jsonEntries)}0]`, 'entries in one list'],
  [`"${'a'.repeat(LIMITS.jsonToken)}"`, 'characters in one value'],
  [`{"a":[${'"aaaaaaaaaa",'.repeat(9_000)}0],"__proto__":{}}`, '__proto__'],
])('JSON past a limit is refused by name, case %#', (text, name) => {
  expect(() => readInChunks(text, 64_000)).toThrow(name)
})

test('a large input that is checked in steps gives what zod gives', () => {
  const todos = Array.from({ length: 900 }, (_, index) => ({
    id: crypto.randomUUID().toUpperCase(),
    title: ` ${index} `,
    completed: false,
  }))
  const values = Object.fromEntries(todos.map(({ id }, index) => [id, index % 2 ? [index, id] : null]))
  const change = todos.map((_, from) => ({ from, to: from, insert: 'a' }))
  for (const input of [
    { type: 'todos.add', todos },
    { type: 'todos.add', todos, more: 1 },
    { type: 'todos.add', todos: [...todos, {}] },
    { type: 'answers.set', values },
    { type: 'answers.set', values: { ...values, bad: {} } },
    { type: 'text.edit', field: 'a', generation: 0, change },
    { type: 'text.edit', field: 'a', generation: 0, change: change.toReversed() },
    { type: 'text.edit', change },
  ]) {
    const [wanted, got] = [commandSchema.safeParse(input), finish(checkSteps(commandSchema, input))]
    expect(got.issues ? got.issues.map(({ path }) => path) : got.data).toEqual(
      wanted.error?.issues.map(({ path }) => path) ?? wanted.data,
    )
  }
})
