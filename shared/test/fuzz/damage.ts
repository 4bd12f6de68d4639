import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'

export type Pick = <Item>(items: ArrayLike<Item>) => Item

export function picker(seed: number): Pick {
  let state = Math.imul(seed, 0x9e3779b1) | 1
  return (items) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return items[(state >>> 0) % items.length]!
  }
}

const ODD = [
  '',
  '0',
  '-1',
  '1e309',
  '1048577',
  '99999999999',
  'XFE1',
  'A0',
  '"',
  '<',
  '&',
  '&#0;',
  '\0',
  '\n',
  ';',
  '__proto__',
  'constructor',
  '../x',
  '(',
  '{999}',
  '\\',
  '[^',
  '\ud83d',
]

/** Swaps, drops and repeats the words and tags of a text. */
export function damagedText(text: string, pick: Pick): string {
  const tokens: string[] = text.match(pick([/\w+|\W/g, /<[^>]*>|[^<]+|</g])) ?? ['']
  for (let count = pick([1, 1, 2, 5]); count--;) {
    const at = pick([...tokens.keys()])
    tokens[at] = pick([pick(ODD), pick(tokens), '', tokens[at]!.slice(0, 50_000).repeat(pick([2, 50]))])
  }
  return tokens.join('')
}

export function damagedBytes(bytes: Uint8Array, pick: Pick): Uint8Array {
  const copy = bytes.slice()
  const places = [...copy.keys()]
  for (let count = pick([1, 3, 20]); count--;) copy[pick(places)] = pick([0, 255, 127, pick(copy)])
  return pick([copy, copy, copy.subarray(0, pick(places))])
}

export function damagedZip(bytes: Uint8Array, pick: Pick): Uint8Array {
  if (pick([1, 0, 0, 0, 0])) return damagedBytes(bytes, pick)
  const parts = unzipSync(bytes)
  const name = pick(Object.keys(parts).filter((part) => !/theme|docProps|\/$/.test(part)))
  if (pick([1, ...Array<number>(15).fill(0)])) delete parts[name]
  else parts[name] = strToU8(damagedText(strFromU8(parts[name]!), pick))
  return zipSync(parts, { level: 0 })
}

/** Moves the parts of a JSON value around, and puts odd ones in. */
export function damagedJson(value: object, odd: unknown[], keys: string[], pick: Pick): unknown {
  const copy = structuredClone(value)
  const objects: object[] = []
  JSON.stringify(copy, (_key, part) => (part && typeof part === 'object' && objects.push(part), part))
  for (let count = pick([1, 2, 6]); count--;) {
    const target = pick(objects)
    const key = pick([pick(keys), pick([...Object.keys(target), 'type'])])
    Reflect.set(target, key, structuredClone(pick([pick(odd), pick(odd), pick(objects)])))
  }
  return copy
}
