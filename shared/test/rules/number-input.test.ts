import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parseNumber } from '../../src/rules/number-input.ts'

describe('reading a typed number', () => {
  it.each(
    Object.entries({
      '1,5': 1.5,
      '1 000': 1000,
      '1,234.50': 1234.5,
      '1.234,50': 1234.5,
      "1'000": 1000,
      '1,23,456': 123456,
      '1.234.567': 1234567,
      '1\u202f234,567': 1234.567,
      '\u22125': -5,
      '１２．５': 12.5,
      '١٬٢٣٤٫٥': 1234.5,
      '1e3': 1000,
      '1,5E-1': 0.15,
      '.5': 0.5,
      '5.': 5,
      '1.234': 1.234,
      '0,123': 0.123,
      '1234,567': 1234.567,
      '-0': 0,
      ' +007 ': 7,
      '\u00a0': null,
    }),
  )('reads %j as %j', (text, value) => {
    expect(parseNumber(text)).toEqual({ value })
  })

  it.each([
    '-',
    '.',
    'abc',
    '1 2',
    '1,2,3',
    '1.2.3',
    '1,23.4',
    '1,000 000.5',
    '10²',
    '0x10',
    '1e',
    'Infinity',
    '5%',
    '1e999',
    '1e-999',
    '9007199254740993',
  ])('has a message for %j', (text) => {
    expect(parseNumber(text)).toHaveProperty('message')
  })

  it('shows both readings of a lone comma before three digits', () => {
    expect(parseNumber('1,234')).toEqual({ message: expect.stringContaining('1234 or 1.234') })
  })

  it('reads back every number as it is shown', () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
        expect(parseNumber(String(value))).toEqual({ value: value || 0 })
      }),
      { seed: 4, numRuns: 2_000 },
    )
  })
})
