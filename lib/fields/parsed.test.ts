import { expect, test, vi } from 'vitest'
import { FormError } from '../core/form-error.js'
import { errors, REQUIRED, typed } from '../decode/forms.fixture.js'
import { parsed } from './parsed.js'

test.each([
  ['sync', (text) => new URL(text)],
  ['async', async (text) => new URL(text)],
])('keeps what a %s parser returns, and a throw is a field error', async (_, parser) => {
  expect(await typed(parsed(parser), 'https://example.com')).toEqual(new URL('https://example.com'))
  expect(await typed(parsed(parser), 'x')).toEqual(errors('This value could not be read'))
  expect(await typed(parsed(parser), 'x', { messages: { unreadable: 'Unlesbar' } })).toEqual(errors('Unlesbar'))
  expect(await typed(parsed(parser, { message: 'Mine' }), 'x')).toEqual(errors('Mine'))
  expect(await typed(parsed(parser), ' ')).toEqual(errors(REQUIRED))
  expect(
    await typed(
      parsed(parser).refine((url) => url.port, 'Port?'),
      'https://example.com',
    ),
  ).toEqual(errors('Port?'))
  expect((await parsed(parser, { message: 'Mine' }).safeParseAsync('x')).error.issues).toMatchObject([
    { message: 'Mine' },
  ])
})

test("a FormError's message wins", async () => {
  const refuse = () => {
    throw new FormError('Because')
  }
  expect(await typed(parsed(refuse, { message: 'Mine' }), 'x')).toEqual(errors('Because'))
})

test('the cache keeps the texts used last', async () => {
  const parser = vi.fn((text) => ({ text }))
  const schema = parsed(parser, { cache: 2 })
  for (const text of 'abacab') expect(await typed(schema, text)).toEqual({ text })
  expect(parser.mock.calls.join('')).toBe('abcb')
})

test('the cache keeps no failure', async () => {
  const schema = parsed(vi.fn().mockRejectedValueOnce(new Error()).mockResolvedValue(1), { cache: 2 })
  expect(await typed(schema, 'a')).toEqual(errors('This value could not be read'))
  expect(await typed(schema, 'a')).toBe(1)
})
