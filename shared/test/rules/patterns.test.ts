import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { patterns } from '../../src/rules/patterns.ts'

const ATOMS =
  String.raw`a b - é 😀 . \. \/ \d \D \w \W \s \S \n \v \cJ \cj \x61 \u0061 \u{1F600} \uD83D\uDE00 \uD83D (?:\0)
  \p{L} \P{L} \p{Letter} \p{gc=Lu} \p{Script=Greek} \p{sc=Latn} \p{ASCII} \p{Any} \p{Emoji} [^] [] [a-c] [^a] [\s\S] [^\S\n]
  [\b] [a\-c] [--a] [a-] [a-b-é] [[:alpha:] [\w-] [😀-😎] [^\P{Ll}1] [.$^] [\]\\] [\uD83D\uDE00]`.split(/\s+/)
const CHARACTERS = [...'aabA1_-.:[]\\/ \n\r\v\0\b\u00a0\u0085\u2028\ufeffé😀Ω']

const { pattern } = fc.letrec<{ pattern: string; term: string }>((tie) => ({
  term: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...ATOMS),
    fc.constantFrom(...ATOMS),
    fc.tuple(fc.constantFrom('(', '(?:'), tie('pattern')).map(([open, inner]) => `${open}${inner})`),
  ),
  pattern: fc
    .array(
      fc.oneof(
        fc.constantFrom('^', '$', '|', '\\b'),
        fc
          .tuple(tie('term'), fc.constantFrom('', '', '*', '+?', '?', '{2}', '{0,02}', '{1,}'))
          .map((parts) => parts.join('')),
      ),
      { maxLength: 4 },
    )
    .map((terms) => terms.join('')),
}))

describe('patterns', () => {
  it('match what the native engine matches', () => {
    const texts = fc.array(fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 5 }), {
      minLength: 10,
    })
    fc.assert(
      fc.property(pattern, texts, (source, samples) => {
        const native = new RegExp(source, 'u')
        expect(samples.map((text) => patterns.test(source, text))).toEqual(
          samples.map((text) => native.test(text)),
        )
      }),
      { seed: 1, numRuns: 2_000 },
    )
  })

  it.each(['\\s', '\\S', '.', '[^\\S]'])('agree on %s for every character of the basic plane', (source) => {
    const native = new RegExp(source, 'u')
    const all = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code))
    expect(all.filter((text) => patterns.test(source, text) !== native.test(text))).toEqual([])
  })

  it('allow named groups', () => {
    expect(patterns.test('^(?<année>\\d{4})$', '2026')).toBe(true)
  })

  it.each([
    ['a(?=b)', 'lookahead'],
    ['(?!a)', 'lookahead'],
    ['(?<!a)b', 'lookbehind'],
    ['(a)\\1', 'backreference'],
    ['(?<x>a)\\k<x>', 'backreference'],
    ['(?i:a)', 'flags'],
    ['\\p{ID_Start}', '\\p{ID_Start}'],
    ['(a', 'unterminated group'],
    ['\\p{L}'.repeat(31), 'at most 30 times'],
    ['a{1001}', 'repeats too much'],
    ['(a{100}){100}', 'repeats too much'],
    ['.{1000}'.repeat(100), 'repeats too much'],
  ])('refuse %s and say why', (source, cause) => {
    expect(patterns.problem(source)).toContain(cause)
  })

  it('do not mistake escaped or bracketed text for a lookaround', () => {
    expect(patterns.problem('\\(?=[(?!]\\\\1')).toBeUndefined()
  })

  it('check the longest answer, also where backtracking would never end', () => {
    expect(patterns.test('^[^<>]*$', 'a'.repeat(200_000))).toBe(true)
    expect(patterns.test('^(a+)+$', `${'a'.repeat(199_999)}!`)).toBe(false)
  })

  it('give up on a large pattern with a long text', () => {
    expect(patterns.test('a[ab]{900}c', 'a'.repeat(200_000))).toBe('too long')
  })
})
