import { isLight, keysOf, LIGHT } from './steps.ts'

/** What writing a character of JSON costs, in the units of `Steps`. */
export const COST_OF_CHARACTER = 0.1

function* tokensOf(value: unknown): Generator<string> {
  if (typeof value !== 'object' || value === null || isLight(value)) {
    yield JSON.stringify(value) ?? 'null'
  } else if (Array.isArray(value)) {
    const items: unknown[] = value
    for (const [index, item] of items.entries()) {
      yield index ? ',' : '['
      yield* tokensOf(item)
    }
    yield ']'
  } else {
    let separator = '{'
    for (const key of keysOf(value)) {
      const item: unknown = Reflect.get(value, key)
      if (item === undefined) continue
      yield `${separator}${JSON.stringify(key)}:`
      yield* tokensOf(item)
      separator = ','
    }
    yield separator === '{' ? '{}' : '}'
  }
}

/** Joins short texts into pieces that are worth sending. */
export function* gathered(texts: Iterable<string>): Generator<string> {
  let piece = ''
  for (const text of texts) {
    if ((piece += text).length < LIGHT / 4) continue
    yield piece
    piece = ''
  }
  if (piece) yield piece
}

/** What `JSON.stringify` gives for plain data, in pieces, each made only when it is asked for. */
export function jsonPieces(value: unknown): Generator<string> {
  return gathered(tokensOf(value))
}
