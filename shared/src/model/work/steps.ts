/**
 * Work that can pause. After each step it yields what that cost, in units of about a microsecond.
 * A page runs it through. A server lets its other rooms go first, once enough has been spent.
 */
export type Steps<Result = void> = Generator<number, Result, void>

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}

/** A result that took one small step. */
export function* atOnce<Result>(result: Result): Steps<Result> {
  yield 1
  return result
}

/** `map`, with a step for each item. */
export function* mapSteps<Item, Result>(
  items: Iterable<Item>,
  cost: number,
  make: (item: Item) => Result,
): Steps<Result[]> {
  const results: Result[] = []
  for (const item of items) {
    results.push(make(item))
    yield cost
  }
  return results
}

const UNITS_PER_VALUE = 8

/** Listing the properties of a very wide object takes long, and it may be asked about again and again. It must not change after. */
const wideKeys = new WeakMap<object, string[]>()

export function keysOf(value: object): readonly string[] {
  const keys = wideKeys.get(value) ?? Object.keys(value)
  if (keys.length > 5_000) wideKeys.set(value, keys)
  return keys
}

/** Takes values off a stack, and puts their children on it, until they weigh more than `most`. */
function weighSome(waiting: unknown[], most: number, isResumed: boolean): number {
  let weight = 0
  while (waiting.length && weight <= most) {
    const next = waiting.pop()
    if (typeof next === 'string') weight += next.length
    else if (typeof next === 'object' && next !== null) {
      const children: readonly unknown[] = Array.isArray(next) ? next : keysOf(next)
      weight += children.length * UNITS_PER_VALUE
      if (weight > most && !isResumed) break
      for (const child of children) waiting.push(children === next ? child : Reflect.get(next, String(child)))
    }
  }
  return weight
}

/** About the length of plain data as JSON. It stops counting once that is past `most`. */
export function weightOf(value: unknown, most = Infinity): number {
  return weighSome([value], most, false)
}

/** `weightOf`, for data of any size. */
export function* weighSteps(value: unknown): Steps<number> {
  let sum = 0
  for (const waiting = [value]; waiting.length;) {
    const weight = weighSome(waiting, LIGHT, true)
    sum += weight
    yield 1 + Math.min(weight, LIGHT) / 100
  }
  return sum
}

/** What can be parsed, checked or written out in one go. */
export const LIGHT = 64_000

export function isLight(value: unknown): boolean {
  return weightOf(value, LIGHT) <= LIGHT
}
