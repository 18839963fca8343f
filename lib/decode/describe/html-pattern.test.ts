import fc from 'fast-check'
import { expect, test } from 'vitest'
import { toHtmlPattern } from './html-pattern.js'

/** As the HTML standard says a browser does. */
const browserAccepts = (pattern, text) => new RegExp(`^(?:${pattern})$`, 'v').test(text)

test.each([
  [/^\d{5}$/, '12345', '1234'],
  [/^[\w.-]+$/, 'a-b.c', 'a b'],
  [/^[+()/|-]+$/, '(+)/|-', 'a'],
  [/^.{2}$/, '😀', 'a'],
  [/\d/, 'a1b', 'ab'],
  [/^a|b$/, 'ax', 'xa'],
  [/^\p{L}+$/u, 'é東', '1'],
])('%s becomes an attribute with the same verdicts', (expression, good, bad) => {
  const pattern = toHtmlPattern(expression)
  expect([browserAccepts(pattern, good), browserAccepts(pattern, bad)]).toEqual([true, false])
})

test.each([/^a$/i, /^a$/m, /^😀+$/])('%s has no attribute', (expression) => {
  expect(toHtmlPattern(expression)).toBeUndefined()
})

test('an attribute never refuses what its expression accepts', () => {
  const member = fc.constantFrom(
    ...'ab-^&.(|/[!',
    'a-c',
    '\\d',
    '\\w',
    '\\S',
    '\\-',
    '\\]',
    '&&',
    '--',
    '\\ ',
    '😀',
    '\\u0080-\\uffff',
  )
  const set = fc
    .tuple(fc.constantFrom('', '^'), fc.array(member, { maxLength: 3 }))
    .map(([not, all]) => `[${not}${all.join('')}]`)
  const single = fc.constantFrom(
    ...'ab.-^$|{]',
    '\\d',
    '\\W',
    '\\S',
    '\\b',
    '\\B',
    '\\$',
    '\\\\',
    '\\-',
    '\\p{L}',
    '😀',
    '(a|b)',
    '(?=a)',
    '(?!.)',
    '\\1',
  )
  const atom = fc
    .tuple(fc.oneof(single, set), fc.constantFrom('', '', '', '*', '+', '?', '{2}'))
    .map((parts) => parts.join(''))
  const source = fc.tuple(
    fc.constantFrom('', '^'),
    fc.array(atom, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', '$'),
  )
  const characters = ['', ...'ab1-&^$.\\ ]é😀']
  const texts = characters.flatMap((first) => characters.map((second) => first + second))
  let compared = 0
  fc.assert(
    fc.property(source, fc.constantFrom('', '', 'u', 'v'), fc.boolean(), (parts, flags, trimmed) => {
      let expression: RegExp
      try {
        expression = new RegExp(parts.flat().join(''), flags)
      } catch {
        return
      }
      const pattern = toHtmlPattern(expression, trimmed)
      if (pattern === undefined) return
      compared++
      const attribute = new RegExp(`^(?:${pattern})$`, 'v')
      expect(
        texts.filter((text) => text.trim() && expression.test(trimmed ? text.trim() : text) && !attribute.test(text)),
      ).toEqual([])
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 3000) },
  )
  expect(compared).toBeGreaterThan(500)
})
