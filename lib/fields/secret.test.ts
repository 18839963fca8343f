import { describe, expect, test } from 'vitest'
import { file, flavours, send, typed } from '../decode/forms.fixture.js'
import { secret } from './secret.js'

describe.each(flavours)('secret, %s', (_, z) => {
  test.each([
    [z.string().check(z.minLength(2)), 'ab', 'a'],
    [z.email(), 'ann@example.com', 'ann'],
    [z.stringbool(), 'yes', 'x'],
    [z._default(z.enum(['a']), 'a'), 'a', 'b'],
    [z.lazy(() => z.email()), 'ann@example.com', 'ann'],
    [z.instanceof(File), file('a', 1), 'a'],
  ])('changes no verdict, in a form or in bare zod (%#)', async (schema, ...inputs) => {
    for (const input of inputs) {
      expect(await typed(secret(schema), input)).toEqual(await typed(schema, input))
      expect(secret(schema).safeParse(input).error?.issues).toEqual(schema.safeParse(input).error?.issues)
    }
  })

  test('marks a copy, not the schema that it was given', async () => {
    const text = z.string()
    const { values } = await send(z.object({ a: secret(text), b: text, c: text }), 'a=1&b=2')
    expect(values).toEqual({ b: '2' })
  })
})
