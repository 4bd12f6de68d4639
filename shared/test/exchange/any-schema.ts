import fc from 'fast-check'

/** A random schema, with a maker of instances that are mostly right for it. */
export interface Sample {
  schema: object
  make: () => unknown
}

export function sampler(seed: number) {
  const draws = fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: 997 })
  let next = 0
  const int = (below: number) => (draws[next % 997]! + 31 * Math.floor(next++ / 997)) % below
  const pick = <T>(...items: T[]) => items[int(items.length)]!
  const chance = (percent: number) => int(100) < percent
  const $defs: Record<string, unknown> = {}
  let names = 0

  const of = (schema: object, ...values: unknown[]): Sample => ({ schema, make: () => pick(...values) })
  const choice = () => of({ enum: ['a', 'b', 'c'] }, 'a', 'b', 'c')
  const scalar = (): Sample =>
    pick(
      choice(),
      of({ type: 'string', minLength: 2 }, 'ab', 'abc', 'abcd', 'x'),
      of({ type: 'string', pattern: '^a', maxLength: 3 }, 'a', 'ab', 'abc', 'b'),
      of({ type: 'string', format: 'date' }, '2026-01-31', '2024-02-29', '2026-02-30'),
      of({ type: 'string', anyOf: [{ format: 'email' }, { const: 'none' }] }, 'a@example.com', 'none', 'x'),
      of({ type: 'string', not: { enum: ['no'] } }, 'yes', 'maybe', 'no'),
      of({ type: 'integer', minimum: 0 }, 0, 3, 12, 1.5),
      of({ type: 'number', multipleOf: 5, exclusiveMaximum: 20 }, 0, 5, 15, 20),
      of({ type: 'boolean' }, true, false),
      of({ const: true }, true, true, true, false),
      of({ type: ['string', 'null'], maxLength: 3 }, 'a', 'abc', null, 'abcd'),
      of({ type: ['string', 'number'] }, 'a', 7),
      of({ oneOf: [{ const: 1, title: 'One' }, { const: 2 }] }, 1, 2, 2, 3),
      of({ type: 'array', items: { enum: ['x', 'y'] }, uniqueItems: true, minItems: 1 }, ['x'], ['y', 'x']),
    )

  function value(depth: number): Sample {
    if (!depth || chance(60)) return scalar()
    const inner = chance(60) ? object(depth - 1) : scalar()
    return pick<() => Sample>(
      () => object(depth - 1),
      () => ({
        schema: {
          type: 'array',
          items: inner.schema,
          ...pick({}, { minItems: 1 }, { maxItems: 2 }, { uniqueItems: true }),
        },
        make: () => Array.from({ length: 1 + int(3) }, inner.make),
      }),
      () => {
        const name = `d${names++}`
        $defs[name] = inner.schema
        return { schema: { $ref: `#/$defs/${name}` }, make: inner.make }
      },
      () => {
        const [one, other] = [of({ type: 'string' }, 's'), object(0)]
        return { schema: { oneOf: [one.schema, other.schema] }, make: () => pick(one, other).make() }
      },
    )()
  }

  function object(depth: number): Sample {
    const [lead, number, a, b, c, d] = Array.from({ length: 6 }, () => `p${names++}`) as [
      string,
      string,
      string,
      string,
      string,
      string,
    ]
    const all: Record<string, Sample> = {
      [lead]: choice(),
      [number]: of({ type: 'number' }, 1, 9),
      [a]: value(depth),
      [b]: scalar(),
      [c]: value(depth),
      [d]: scalar(),
    }
    const declare = (...keys: string[]) => Object.fromEntries(keys.map((key) => [key, all[key]!.schema]))
    const leadIs = (...values: string[]) => ({
      properties: { [lead]: { enum: values } },
      ...(chance(70) && { required: [lead] }),
    })
    const test = () =>
      pick<object>(
        leadIs('a'),
        leadIs('a', 'b'),
        { properties: { [number]: { minimum: 5 } } },
        { required: [number] },
        { not: leadIs('c') },
      )
    const rule = () =>
      pick<[object, string[]]>(
        [{ if: test(), then: { required: [a] } }, []],
        [{ if: test(), then: { required: [b] }, else: { not: { required: [b] } } }, []],
        [
          { if: test(), then: { properties: declare(c), required: [c] }, else: { properties: declare(d) } },
          [c, d],
        ],
        [{ if: leadIs('b'), then: { properties: { [number]: { maximum: 5 } } } }, []],
        [{ dependentRequired: { [number]: [b] } }, []],
        [
          {
            dependencies: {
              [lead]: {
                oneOf: [
                  { properties: { [lead]: { const: 'a' }, ...declare(c) }, required: [c] },
                  leadIs('b', 'c'),
                ],
              },
            },
          },
          [c],
        ],
        [{ anyOf: [{ required: [number] }, { required: [b] }] }, []],
        [{ oneOf: [{ required: [number] }, { required: [lead] }] }, []],
        [
          {
            [pick('oneOf', 'anyOf')]: [
              { properties: declare(c), required: [c] },
              { properties: declare(d), required: [d] },
            ],
          },
          [c, d],
        ],
        [{ not: { required: [lead, number] } }, []],
      )
    const rules = Array.from({ length: int(3) }, rule)
    const required = [lead, number, a, b].filter(() => chance(25))
    const keys = new Set([lead, number, a, b, ...rules.flatMap(([, more]) => more)])
    return {
      schema: {
        type: 'object',
        properties: declare(lead, number, a, b),
        required,
        ...(rules.length && { allOf: rules.map(([schema]) => schema) }),
      },
      make: () =>
        Object.fromEntries(
          [...keys]
            .filter((key, index) => !index || chance(required.includes(key) ? 97 : 55))
            .filter(() => chance(97))
            .map((key) => [key, all[key]!.make()]),
        ),
    }
  }

  const { schema, make } = object(2)
  return { schema: { ...schema, $defs }, make }
}
