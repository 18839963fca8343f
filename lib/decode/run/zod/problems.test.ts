import { describe, expect, onTestFinished, test } from 'vitest'
import { errors, field, flavours, typed } from '../../forms.fixture.js'

describe.each(flavours)('messages, %s', (_, z) => {
  const day = new Date('2026-03-04')
  const cases = [
    [z.string, (m) => z.minLength(2, m), 'a', 'Use at least 2 characters'],
    [z.string, (m) => z.maxLength(1, m), 'ab', 'Use at most 1 character'],
    [z.string, (m) => z.length(3, m), 'ab', 'Use exactly 3 characters'],
    [z.string, (m) => z.regex(/^\d$/, m), 'a', 'This is not in the expected format'],
    [z.string, (m) => z.startsWith('{x}$&', m), 'a', 'Start with “{x}$&”'],
    [z.string, (m) => z.endsWith('z', m), 'a', 'End with “z”'],
    [z.string, (m) => z.includes('z', m), 'a', 'Include “z”'],
    [z.string, (m) => z.refine(() => false, m), 'a', 'This value is not valid'],
    [z.number, (m) => z.gte(2026, m), '1', 'Enter 2026 or more'],
    [z.number, (m) => z.lte(0.5, m), '1', 'Enter 0.5 or less'],
    [z.number, (m) => z.positive(m), '0', 'Enter more than 0'],
    [z.number, (m) => z.lt(1, m), '1', 'Enter less than 1'],
    [z.number, (m) => z.multipleOf(5, m), '1', 'Enter a multiple of 5'],
    [z.bigint, (m) => z.gte(2n ** 64n, m), '1', 'Enter 18446744073709551616 or more'],
    [z.date, (m) => z.gte(day, m), '2026-03-03', 'Enter 2026-03-04 or later'],
    [z.date, (m) => z.lte(day, m), '2026-03-05', 'Enter 2026-03-04 or earlier'],
    [z.date, (m) => z.gt(day, m), '2026-03-04', 'Enter 2026-03-05 or later'],
    [z.date, (m) => z.lt(day, m), '2026-03-04', 'Enter 2026-03-03 or earlier'],
    [z.date, (m) => z.gte(new Date('2026-03-04T10:30:05Z'), m), '2026-03-04', 'Enter 2026-03-04 10:31 UTC or later'],
    [() => z.array(z.string()), (m) => z.minLength(2, m), 'a', 'Give at least 2 items'],
    [() => z.array(z.string()), (m) => z.length(2, m), 'a', 'Give exactly 2 items'],
  ].map(([type, check, text, message]) => [message, (own) => type().check(check(own)), text])

  test.each([
    ...cases,
    ['Enter a number, such as 12.5', z.number, 'x'],
    ['Enter a whole number, such as 12', z.int, '1.5'],
    ['Enter 9007199254740991 or less', z.int, '1e20'],
    ['Enter an e-mail address, such as name@example.com', z.email, 'x'],
    ['Enter a web address, such as https://example.com', z.url, 'x'],
    ['This is not in the expected format', z.uuid, 'x'],
    ['Answer yes or no', z.boolean, 'x'],
    ['Enter a date, such as 2026-03-24', z.date, 'x'],
    ['Enter a time, such as 14:30', z.iso.time, 'x'],
    ['Choose one of the options', (own) => z.enum(['a', 'b'], own), 'x'],
  ])('"%s", unless the author has one', async (message, make, text) => {
    expect(await typed(make(), text)).toEqual(errors(message))
    expect(await typed(make('Mine'), text)).toEqual(errors('Mine'))
  })

  test("an author's function sees the text as typed", async () => {
    expect(await typed(z.number({ error: ({ input }) => `Not ${input}` }), 'x')).toEqual(errors('Not x'))
  })

  test("zod's customError counts as the author's", async () => {
    z.config({ customError: ({ code }) => (code === 'too_small' ? 'Mine' : undefined) })
    onTestFinished(() => void z.config({ customError: undefined }))
    expect(await typed(z.number().check(z.gte(2)), '1')).toEqual(errors('Mine'))
    expect(await typed(z.number().check(z.lte(0)), '1')).toEqual(errors('Enter 0 or less'))
  })

  test('`messages` replaces defaults only', async () => {
    const options = { messages: { required: 'Fehlt', atLeast: ({ min }) => `Ab ${min}` } }
    expect(await field(z.number(), '', options)).toEqual(errors('Fehlt'))
    expect(await typed(z.number().check(z.gte(2)), '1', options)).toEqual(errors('Ab 2'))
    expect(await field(z.number('Mine'), '', options)).toEqual(errors('Mine'))
  })

  test('a field has each of its messages once, in order', async () => {
    const schema = z.string().check(z.minLength(3, 'A'), z.regex(/\d/, 'B'), z.regex(/_/, 'B'))
    expect(await typed(schema, 'x')).toEqual(errors('A | B'))
  })
})
