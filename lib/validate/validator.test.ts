import { describe, expect, test } from 'vitest'
import { flavours, form, send } from '../decode/forms.fixture.js'
import { secret } from '../fields/secret.js'
import { validator } from './validator.js'

describe.each(flavours)('validator, %s', (_, z) => {
  const schema = z
    .object({
      name: z.string().check(z.refine(async (name) => name !== 'taken', 'Taken')),
      rows: z.array(z.object({ n: z.number(), pet: z.optional(secret(z.string())) })),
    })
    .check(z.refine(({ rows }) => rows.length, 'No rows'))
  const check = (given, options, messages) => validator(schema, options)['~check'](form(given), { messages })

  test.each([
    ['name=a&rows[0].n=1'],
    ['name=a'],
    ['name=taken&rows[4].n=1,234'],
    ['name=a&rows[4].n=1,234', { locale: 'de' }],
    ['rows[0].n=1&rows[1].n=2', { limits: { rows: 1 } }],
  ])("gives the server's verdict on %s", async (given, options) => {
    const { fieldErrors = {}, formErrors = [] } = await send(schema, given, options)
    expect(await check(given, options)).toEqual({ fieldErrors, formErrors })
  })

  test("speaks in the hook's messages unless it has its own", async () => {
    expect((await check('', {}, { required: 'Hook' })).fieldErrors).toEqual({ name: ['Hook'] })
    expect((await check('', { messages: { required: 'Own' } }, { required: 'Hook' })).fieldErrors).toEqual({
      name: ['Own'],
    })
  })

  test('names the marked secrets', () => {
    expect(validator(schema)['~secrets']()).toEqual(['pet'])
  })

  test('says so when given no schema', () => {
    expect(() => validator({ name: z.string() })).toThrow(/validator needs a zod 4 schema.*Wrap these fields/)
  })
})
