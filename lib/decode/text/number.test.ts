import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { errors, flavours, NUMBER, typed } from '../forms.fixture.js'
import { readNumber } from './number.js'

describe.each(flavours)('numbers, %s', (_, z) => {
  test.each([
    [12, ['12', ' +12 ', '012', '12.', '12.0', '12,0', '+ 12', '１２', '١٢', '۱۲', '१२', '๑๒', '𝟙𝟚', '\u200f12']],
    [1000, ['1e3', '1E+3', '1 000', "1'000", '1’000', '1\u202f000', '1\u00a0000', '0.1e4', '1,000.0', '١٬٠٠٠']],
    [0.5, ['.5', ',5', '0.5', '0,5', '0,500', '0.500', '5e-1', '٠٫٥', '０．５']],
    [-5, ['-5', '−5', '–5', '- 5', '－５']],
    [0, ['0', '-0', '0.00', '-0,0', '0e9']],
    [1234.5, ['1,234.50', '1.234,50', '1 234,5', "1'234.5", '1234,5', '1234,500', '1 234.500', '1.2345e3']],
    [1234567, ['1,234,567', '1.234.567', '1 234 567', '12,34,567', '1,234,567.00']],
    [123456, ['1,23,456']],
    [1.234, ['1.234', '1,2340', '١٫٢٣٤']],
    [9007199254740991, ['9007199254740991']],
    [1e21, ['1e21', '1000000000000000000000', '1e+21']],
  ])('reads %d', async (value, texts) => {
    for (const text of texts) {
      expect(await typed(z.number(), text), text).toBe(value)
      expect(await typed(z.coerce.number(), text), text).toBe(value)
    }
  })

  test.each([
    ...[
      '0x10',
      '0b1',
      '0o7',
      'Infinity',
      '-Infinity',
      'NaN',
      '12abc',
      'abc',
      '1,2,3',
      '1.2.3',
      '1 2',
      '12 34',
      '1_000',
    ],
    ...['1,23,4', '1,234,56', '1.234,567.8', '1,,2', '--1', '+-1', '1-', '1e', 'e3', '1e1.5', '.', '-', ',', '12n'],
    ...['$12', '12%', '1/2', '½', '2²', '(5)', '1,234 567', '0,123,456', 'true', '1\n234'],
  ])('refuses %j', async (text) => {
    expect(await typed(z.number(), text)).toEqual(errors(NUMBER))
    expect(await typed(z.coerce.number(), text)).toEqual(errors(NUMBER))
  })

  test.each([
    ['1,234', 'en-US', 1234],
    ['1,234', 'hi', 1234],
    ['1,234', 'de', 1.234],
    ['1,234', 'fr', 1.234],
    ['1.234', 'en', 1.234],
    ['1.234', 'fr', 1.234],
    ['2.5', 'de', 2.5],
    ['1,5', 'en', 1.5],
    ['0.125', 'de', 0.125],
    ['1234.567', 'de', 1234.567],
    ['1.234,5', 'en', 1234.5],
  ])('reads %s in %s', async (text, locale, value) => {
    expect(await typed(z.number(), text, { locale })).toBe(value)
  })

  test.each([
    ['1,234', undefined, 1234, 1.234],
    ['-12,500', undefined, -12500, -12.5],
    ['1,234', 'not a locale', 1234, 1.234],
    ['1,234', 'zz', 1234, 1.234],
    ['1.234', 'de', 1234, 1.234],
    ['1.234', 'pt-BR', 1234, 1.234],
  ])('%s in %s has two readings, and the message spells both', async (text, locale, ...readings) => {
    const [, ...spellings] = /write (\S+) or (\S+)$/.exec((await typed(z.number(), text, { locale }))['~errors'].v)
    expect(await Promise.all(spellings.map((spelling) => typed(z.number(), spelling, { locale })))).toEqual(readings)
  })

  test.each(['9007199254740993', '9007199254740993.0', '9.007199254740993e15', '1e999', '1e-999'])(
    '%s is not rounded in silence',
    async (text) => {
      expect(await typed(z.number(), text)).toEqual(errors('This number has too many digits to be kept exactly'))
    },
  )

  test.each([
    ['9007199254740993', 9007199254740993n],
    [' -12 ', -12n],
    ['1,234,567', 1234567n],
    ['12.00', 12n],
    ['1.5e3', 1500n],
    ['１２', 12n],
    ['1.5', errors('Enter a whole number, such as 12')],
    ['1e-1', errors('Enter a whole number, such as 12')],
    ['0x10', errors('Enter a whole number, such as 12')],
    ['1e999999999', errors('This number has too many digits to be kept exactly')],
  ])('%s as a bigint', async (text, wanted) => {
    expect(await typed(z.bigint(), text)).toEqual(wanted)
    expect(await typed(z.coerce.bigint(), text)).toEqual(wanted)
  })
})

test('whatever JavaScript writes reads back as the same number', () => {
  const cents = fc.tuple(fc.maxSafeNat(), fc.nat(14)).map(([whole, cut]) => Math.floor(whole / 10 ** cut) / 100)
  fc.assert(
    fc.property(fc.oneof(cents, fc.double({ noNaN: true, noDefaultInfinity: true })), (number) => {
      expect(readNumber(String(number))).toBe(number + 0)
    }),
    { seed: 1, numRuns: 2000 },
  )
})
